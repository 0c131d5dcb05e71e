import { dot, ruleX } from '@observablehq/plot';
import type { ReactNode } from 'react';
import type { Backtest, BacktestMethod } from '../../api/types.js';
import { useProject } from '../../app/current-project.js';
import { Chart } from '../../charts/chart.js';
import { COUNTS, hover } from '../../charts/marks.js';
import { ACCENT, INK, type Series } from '../../charts/series.js';
import { formatDay } from '../../lib/dates.js';
import { amount, NONE, plural, range } from '../../lib/format.js';
import { Table, type Column } from '../../ui/table.js';

const CAME: Series = { label: 'What came', color: INK, shape: 'dot' };
const INNER: Series = { label: '50% range', color: ACCENT, shape: 'area', opacity: 0.5 };
const OUTER: Series = { label: '90% range', color: ACCENT, shape: 'area', opacity: 0.2 };

const METHOD_NAMES = new Map([
  ['forecast', "Faultcast's forecast"],
  ['naive', 'The recent rate, carried on'],
]);

const COLUMNS: Column<BacktestMethod>[] = [
  {
    heading: 'Method',
    kind: 'nowrap',
    cell: ({ method }) => (METHOD_NAMES.has(method) ? <strong>{METHOD_NAMES.get(method)}</strong> : method),
  },
  { heading: 'Trials', kind: 'number', cell: ({ trials }) => trials },
  { heading: '90% range held', kind: 'number', cell: ({ coverage }) => `${Math.round(100 * coverage)}%` },
  { heading: 'Score (lower is better)', kind: 'number', cell: ({ score }) => score.toFixed(2) },
  {
    heading: "Over the recent rate's",
    kind: 'number',
    cell: ({ scoreOverNaive }) => scoreOverNaive?.toFixed(2) ?? NONE,
  },
];

export function BacktestResult({ origins, methods, horizon, warnings }: Backtest): ReactNode {
  const { timeZone } = useProject();
  const trials = origins.map(({ at, actual, forecast }) => {
    const x = new Date(at as string);
    return {
      x,
      y: actual,
      ...forecast,
      title: `From ${formatDay(x, timeZone)}\nForecast: ${range(forecast)}\nCame: ${amount(actual)}`,
    };
  });
  const held = trials.filter(({ y, p05, p95 }) => p05 <= y && y <= p95).length;
  const headline = `Looking ${plural(horizon, 'day')} ahead, the 90% range held in ${held} of ${plural(trials.length, 'trial')}.`;
  const bar = (low: string, high: string, { color, opacity }: Series): ReturnType<typeof ruleX> =>
    ruleX(trials, { x: 'x', y1: low, y2: high, stroke: color, strokeOpacity: opacity, strokeWidth: 8 });
  return (
    <>
      <p>
        <strong>{headline}</strong> {warnings.map(({ message }) => message).join(' ')}
      </p>
      <Chart
        label={headline}
        x={{ inset: 12 }}
        y={{ ...COUNTS, zero: true }}
        legend={[CAME, INNER, OUTER]}
        marks={[
          bar('p05', 'p95', OUTER),
          bar('p25', 'p75', INNER),
          dot(trials, { x: 'x', y: 'y', r: 3, fill: INK }),
          hover(trials),
        ]}
      />
      <details>
        <summary>Compare with each model</summary>
        <Table label="Scores" rows={methods} columns={COLUMNS} />
      </details>
    </>
  );
}
