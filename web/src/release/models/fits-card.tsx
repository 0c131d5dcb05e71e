import type { ReactNode } from 'react';
import type { Fit } from '../../api/types.js';
import { useProject } from '../../app/current-project.js';
import { Chart } from '../../charts/chart.js';
import { COUNTS, curve, hoverNearest, marker } from '../../charts/marks.js';
import { nthSeries } from '../../charts/series.js';
import { daysAfter } from '../../lib/dates.js';
import { amount } from '../../lib/format.js';
import { useUrlState } from '../../lib/hooks.js';
import { Card } from '../../ui/card.js';
import { endLabel, forecastSteps, FOUND, observedPoints } from '../forecast-series.js';
import type { DatedAnalysis } from '../with-analysis.js';
import { FitTable } from './fit-table.js';

const SHOWN_AT_FIRST = 3;
const HEADROOM = 1.15;

// AIC ranks only fits to the same observations.
const GROUPS: [Fit['observations'], string][] = [
  ['periods', 'Fitted to counts per period'],
  ['times', 'Fitted to the times between defects'],
  [null, 'Not applicable'],
];

function CurvesChart({ analysis, fits }: { analysis: DatedAnalysis; fits: Fit[] }): ReactNode {
  const { timeZone } = useProject();
  const { start, asOf, curveTimes, found, fitsStart } = analysis;
  const series = fits.map(({ model }, index) => nthSeries(index, model));
  const curves = fits.map((fit) =>
    fit.curve.map((y, index) => ({ x: daysAfter(start, curveTimes[index]), y, title: `${fit.model}\n${amount(y)}` })),
  );
  // A rising model can run far past anything that the data support.
  const top = HEADROOM * (forecastSteps(analysis).at(-1)?.p95 ?? found);
  return (
    <Chart
      label="The running total of defects, with the curves of the ticked models."
      height={300}
      y={{ ...COUNTS, domain: [0, top] }}
      legend={[FOUND, ...series]}
      marks={[
        marker(new Date(asOf), endLabel(new Date(asOf), timeZone), 'left'),
        fitsStart ? marker(new Date(fitsStart.at), 'Fits start', 'left', 1) : null,
        curves.map((points, index) => curve(points, series[index], { clip: 'frame' })),
        curve(observedPoints(analysis), FOUND),
        hoverNearest(curves.flat().filter(({ y }) => y <= top)),
      ]}
    />
  );
}

export function FitsCard({ analysis }: { analysis: DatedAnalysis }): ReactNode {
  const ranked = analysis.fits.toSorted(
    (one, other) => (one.aic ?? Number.MAX_VALUE) - (other.aic ?? Number.MAX_VALUE),
  );
  const groups = GROUPS.map(([observations, title]) => ({
    title,
    fits: ranked.filter((fit) => fit.observations === observations),
  }));
  const drawable = groups.flatMap(({ fits }) => fits).filter((fit) => fit.curve.length > 0);
  const [listed, setListed] = useUrlState(
    'curves',
    drawable
      .slice(0, SHOWN_AT_FIRST)
      .map(({ model }) => model)
      .join(),
  );
  const shown = listed.split(',').filter(Boolean);
  const toggle = (model: string): void =>
    setListed((shown.includes(model) ? shown.filter((each) => each !== model) : [...shown, model]).join());
  return (
    <Card
      title="Growth models"
      about="Each row holds only if its curve is the true one, so act on the forecast, in which each model has the weight shown. Tick a model to draw it."
    >
      <CurvesChart analysis={analysis} fits={shown.flatMap((model) => drawable.filter((fit) => fit.model === model))} />
      {groups.map(
        (group) =>
          group.fits.length > 0 && (
            <FitTable
              key={group.title}
              {...group}
              questions={analysis.questions}
              basis={analysis.forecast?.basis}
              shown={shown}
              onToggle={toggle}
            />
          ),
      )}
    </Card>
  );
}
