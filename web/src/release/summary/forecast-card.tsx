import type { ReactNode } from 'react';
import { withPlainDates } from '../../lib/dates.js';
import { useUrlState } from '../../lib/hooks.js';
import { Card } from '../../ui/card.js';
import { Segmented, type Choice } from '../../ui/fields.js';
import { CsvButton } from '../csv-button.js';
import { DEFAULT_HORIZON, HORIZONS, useRelease } from '../current-release.js';
import { forecastSteps, observedPoints } from '../forecast-series.js';
import type { DatedAnalysis } from '../with-analysis.js';
import { FITS_START } from './basis-card.js';
import { ForecastChart } from './forecast-chart.js';

const VIEWS: Choice[] = [
  ['recent', 'Recent'],
  ['all', 'All'],
];

/** Beside a longer past than this many horizons, the fan is too small to read. */
const LONGEST_PAST = 8;
const RECENT_PAST = 4;

const REMAINING_IN_CAMPAIGN =
  '“Remaining” means the defects that this testing would still find if it went on, not every fault in the code. Other tests, and users, may find more.';
const REMAINING_IN_TRACKER =
  '“Remaining” means the reports still to come against this scope, not every fault in the code. Reports also fade when testing stops or users move on, so quiet is good news only while people test or use it.';

export function ForecastCard({ analysis }: { analysis: DatedAnalysis }): ReactNode {
  const [horizon, setHorizon] = useUrlState('horizon', DEFAULT_HORIZON);
  const { campaign, shippedOn } = useRelease();
  // What matters of a shipped release lies around its ship day, which may be long ago.
  const [view, setView] = useUrlState('view', shippedOn ? 'all' : 'recent');
  const { forecast, end } = analysis;
  // Where the fits start is told beside what the forecast rests on.
  const warnings = analysis.warnings.filter(({ code }) => code !== FITS_START || !forecast?.basis);
  const isLong = !!forecast && end > LONGEST_PAST * forecast.horizon;
  const rows = [
    ...observedPoints(analysis).map(({ x, y }) => ({ date: x, found: y })),
    ...forecastSteps(analysis).map(({ x, ...quantiles }) => ({ date: x, ...quantiles })),
  ];
  const actions = (
    <>
      {isLong && <Segmented label="History shown" choices={VIEWS} value={view} onChoose={setView} />}
      {forecast && <Segmented label="Look ahead" choices={HORIZONS} value={horizon} onChoose={setHorizon} />}
      <CsvButton name="forecast" rows={rows} />
    </>
  );
  return (
    <Card title="Defects found, and the forecast" actions={actions}>
      <ForecastChart
        analysis={analysis}
        from={isLong && view === 'recent' ? end - RECENT_PAST * forecast.horizon : 0}
      />
      <div className="stack tight muted small">
        {warnings.map(({ message }) => (
          <p key={message}>{withPlainDates(message)}</p>
        ))}
        {forecast?.inTestDays && (
          <p>Test effort is the clock: the forecast is drawn as if each day were a full test day.</p>
        )}
        <p>{campaign ? REMAINING_IN_CAMPAIGN : REMAINING_IN_TRACKER}</p>
      </div>
    </Card>
  );
}
