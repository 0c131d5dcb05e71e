import { dot } from '@observablehq/plot';
import type { ReactNode } from 'react';
import { useProject } from '../../app/current-project.js';
import { Chart } from '../../charts/chart.js';
import { COUNTS, curve, fan, FAN_LEGEND, hover, marker } from '../../charts/marks.js';
import { INK } from '../../charts/series.js';
import { daysAfter, formatDay } from '../../lib/dates.js';
import { amount, plural, range, span } from '../../lib/format.js';
import { useRelease } from '../current-release.js';
import { endLabel, forecastSteps, FOUND, observedPoints } from '../forecast-series.js';
import type { DatedAnalysis } from '../with-analysis.js';

/** A target further beyond the forecast would squeeze it out of the picture. */
const MOST_DAYS_BEYOND = 90;

export function ForecastChart({ analysis, from }: { analysis: DatedAnalysis; from: number }): ReactNode {
  const { timeZone } = useProject();
  const { targetDate } = useRelease();
  const { forecast, found, observed, asOf } = analysis;
  const firstShown = Math.max(
    0,
    observed.findLastIndex(({ time }) => time < from),
  );
  const past = observedPoints(analysis).slice(firstShown);
  const future = forecastSteps(analysis);
  const end = new Date(asOf);
  const target = targetDate ? new Date(targetDate) : null;
  const showsTarget =
    target && target >= past[0].x && target <= daysAfter(asOf, (forecast?.horizon ?? 0) + MOST_DAYS_BEYOND);
  const isOverdue = showsTarget && target < end;

  const tips = [
    ...past.map(({ x, y }) => ({ x, y, title: `${formatDay(x, timeZone)}\n${amount(y)} found` })),
    ...future.slice(1).map((step) => ({
      x: step.x,
      y: step.p50,
      title: `${formatDay(step.x, timeZone)}\nBest estimate: ${amount(step.p50)}\n50% range: ${span(step.p25, step.p75)}\n90% range: ${range(step)}`,
    })),
  ];
  const outlook = forecast
    ? ` The next ${plural(forecast.horizon, 'day')} should bring ${range(forecast.next)} more.`
    : '';
  return (
    <Chart
      label={`The running total of defects: ${amount(found)} by ${formatDay(end, timeZone)}.${outlook}`}
      height={290}
      x={{ insetRight: showsTarget ? 20 : 0 }}
      y={{ ...COUNTS, domain: found < 10 ? [0, 10] : undefined, zero: firstShown === 0 }}
      legend={forecast ? [FOUND, ...FAN_LEGEND] : []}
      marks={[
        fan(future),
        marker(end, endLabel(end, timeZone), isOverdue && forecast ? 'right' : 'left'),
        showsTarget ? marker(target, 'Target', isOverdue ? 'left' : 'right') : null,
        curve(past, FOUND),
        dot([{ x: end, y: found }], { x: 'x', y: 'y', r: 3, fill: INK }),
        hover(tips),
      ]}
    />
  );
}
