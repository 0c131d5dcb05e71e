import { rect } from '@observablehq/plot';
import type { ReactNode } from 'react';
import { useProject } from '../../app/current-project.js';
import { Chart } from '../../charts/chart.js';
import { curve, hover } from '../../charts/marks.js';
import { ACCENT, type Series } from '../../charts/series.js';
import { daysAfter, formatDay } from '../../lib/dates.js';
import { Card } from '../../ui/card.js';
import type { DatedAnalysis } from '../with-analysis.js';
import { pValueText } from './p-value.js';

const READINGS = {
  falling: 'Taken as a whole, this history slows down: more of its defects came early than late.',
  rising: 'Taken as a whole, this history speeds up: more of its defects came late than early.',
  unclear: 'Taken as a whole, this history neither clearly slows down nor speeds up.',
};

/** Within this of zero, the statistic is not significant at the 5% level. */
const CRITICAL = 1.96;
const STATISTIC: Series = { label: 'Laplace statistic: below the band, the rate is falling', color: ACCENT };
const BAND: Series = { label: 'No clear trend', color: 'var(--muted)', shape: 'area', opacity: 0.16 };

export function TrendCard({ analysis: { trend, start } }: { analysis: DatedAnalysis }): ReactNode {
  const { timeZone } = useProject();
  if (!trend) return <Card title="Trend" about="Too early to tell: there are too few defects to test." />;
  const { direction, laplace, milHdbk189 } = trend;
  const points = laplace.series.map(({ time, statistic }) => {
    const x = daysAfter(start, time);
    return { x, y: statistic, title: `${formatDay(x, timeZone)}\n${statistic.toFixed(2)}` };
  });
  return (
    <Card title="Trend" about={READINGS[direction]}>
      <Chart
        label={`The Laplace statistic as the history grew. It is now ${laplace.statistic.toFixed(2)}.`}
        height={190}
        legend={[STATISTIC, BAND]}
        marks={[
          rect([0], { y1: -CRITICAL, y2: CRITICAL, fill: BAND.color, fillOpacity: BAND.opacity }),
          curve(points, STATISTIC),
          hover(points),
        ]}
      />
      <p className="muted small">
        Laplace test: {laplace.statistic.toFixed(2)}, p-value {pValueText(laplace.pValue)}. MIL-HDBK-189 test:{' '}
        {milHdbk189.statistic.toFixed(1)} on {milHdbk189.degreesOfFreedom} degrees of freedom, p-value{' '}
        {pValueText(milHdbk189.pValue)}.
      </p>
    </Card>
  );
}
