import { dot } from '@observablehq/plot';
import type { ReactNode } from 'react';
import { useProject } from '../../app/current-project.js';
import { Chart } from '../../charts/chart.js';
import { COUNTS, curve, fan, FAN_LEGEND, hover, marker } from '../../charts/marks.js';
import { INK } from '../../charts/series.js';
import { daysAfter, formatDay } from '../../lib/dates.js';
import { amount, range, span } from '../../lib/format.js';
import { useRelease } from '../current-release.js';
import { daysText, endLabel, forecastSteps, FOUND, observedPoints } from '../forecast-series.js';
import { shipDayOf } from '../shipping.js';
import type { DatedAnalysis } from '../with-analysis.js';

/** A date further beyond the history or the forecast would squeeze it out of the picture. */
const MOST_DAYS_BEYOND = 90;

export function ForecastChart({ analysis, from }: { analysis: DatedAnalysis; from: number }): ReactNode {
  const { timeZone } = useProject();
  const release = useRelease();
  const { targetDate, releaseDate, shippedOn } = release;
  const { forecast, found, observed, asOf } = analysis;
  const firstShown = Math.max(
    0,
    observed.findLastIndex(({ time }) => time < from),
  );
  const past = observedPoints(analysis).slice(firstShown);
  const future = forecastSteps(analysis);
  const end = new Date(asOf);
  const firstDay = daysAfter(analysis.start, from > 0 ? from : -MOST_DAYS_BEYOND);
  const lastDay = daysAfter(asOf, (forecast?.horizon ?? 0) + MOST_DAYS_BEYOND);
  const days = [
    { day: releaseDate, label: shipDayOf(release, timeZone) ? 'Shipped' : 'Release' },
    { day: shippedOn || targetDate === releaseDate ? null : targetDate, label: 'Target' },
  ]
    .flatMap(({ day, label }) => (day ? { x: new Date(day), label } : []))
    .filter(({ x }) => x >= firstDay && x <= lastDay);

  const tips = [
    ...past.map(({ x, y }) => ({ x, y, title: `${formatDay(x, timeZone)}\n${amount(y)} found` })),
    ...future.slice(1).map((step) => ({
      x: step.x,
      y: step.p50,
      title: `${formatDay(step.x, timeZone)}\nBest estimate: ${amount(step.p50)}\n50% range: ${span(step.p25, step.p75)}\n90% range: ${range(step)}`,
    })),
  ];
  const outlook = forecast ? ` The next ${daysText(forecast)} should bring ${range(forecast.next)} more.` : '';
  const marked = days.map(({ x, label }) => ` ${label}: ${formatDay(x, 'UTC')}.`).join('');
  return (
    <Chart
      label={`The running total of defects: ${amount(found)} by ${formatDay(end, timeZone)}.${outlook}${marked}`}
      height={290}
      x={{ insetRight: days.some(({ x }) => x >= end) ? 36 : 0 }}
      y={{ ...COUNTS, domain: (future.at(-1)?.p95 ?? found) < 10 ? [0, 10] : undefined, zero: firstShown === 0 }}
      legend={forecast ? [FOUND, ...FAN_LEGEND] : []}
      marks={[
        fan(future),
        marker(end, endLabel(end, timeZone), 'left'),
        // Labels that could meet are on lines of their own.
        days.map(({ x, label }, line) =>
          x < end ? marker(x, label, 'left', line + 1) : marker(x, label, 'right', line),
        ),
        curve(past, FOUND),
        dot([{ x: end, y: found }], { x: 'x', y: 'y', r: 3, fill: INK }),
        hover(tips),
      ]}
    />
  );
}
