import { areaY, rectY, ruleY } from '@observablehq/plot';
import type { ReactNode } from 'react';
import type { Activity, Week } from '../../api/types.js';
import { Chart } from '../../charts/chart.js';
import { COUNTS, hover } from '../../charts/marks.js';
import type { Series } from '../../charts/series.js';
import { daysAfter, formatDay } from '../../lib/dates.js';
import { amount, plural } from '../../lib/format.js';
import { linesOf, ratingsIn, seriesOf, totalOf } from './ratings.js';

const FIXED: Series = { label: 'Fixed, below the line', color: 'var(--fixed)', shape: 'area' };

export function FoundAndFixedChart({ weeks, found }: Activity): ReactNode {
  const ratings = ratingsIn(found);
  const barsOf = ({ color }: Series, heightOf: (week: Week) => number): object[] =>
    weeks.filter(heightOf).map((week) => ({
      x1: daysAfter(week.start, 0.5),
      x2: daysAfter(week.start, 6.5),
      y: heightOf(week),
      fill: color,
    }));
  const bars = [
    ...ratings.flatMap((rating) => barsOf(seriesOf(rating), (week) => week.found[rating])),
    ...barsOf(FIXED, (week) => -totalOf(week.fixed)),
  ];
  const tips = weeks.map((week) => ({
    x: daysAfter(week.start, 3.5),
    y: totalOf(week.found),
    title: [
      `Week of ${formatDay(week.start)}`,
      `Found: ${amount(totalOf(week.found))}`,
      ...linesOf(week.found),
      `Fixed: ${amount(totalOf(week.fixed))}`,
    ].join('\n'),
  }));
  return (
    <Chart
      label={`Defects found, by severity, and fixed in each of ${plural(weeks.length, 'week')}.`}
      y={COUNTS}
      height={260}
      legend={[...ratings.map(seriesOf), FIXED]}
      marks={[
        rectY(bars, { x1: 'x1', x2: 'x2', y: 'y', fill: 'fill' }),
        ruleY([0], { stroke: 'var(--muted)' }),
        hover(tips),
      ]}
    />
  );
}

export function BacklogChart({ weeks, found, open, asOf }: Activity): ReactNode {
  const ratings = ratingsIn(found);
  const ends = weeks.map(({ start }) => new Date(Math.min(daysAfter(start, 7).getTime(), Date.parse(asOf))));
  const layers = ratings.flatMap((rating) =>
    weeks.map((week, index) => ({ x: ends[index], y: week.open[rating], fill: seriesOf(rating).color })),
  );
  const tips = weeks.map((week, index) => ({
    x: ends[index],
    y: totalOf(week.open),
    title: [
      `Week of ${formatDay(week.start)}`,
      `Open at its end: ${amount(totalOf(week.open))}`,
      ...linesOf(week.open),
    ].join('\n'),
  }));
  return (
    <Chart
      label={`Open defects by severity, week by week. ${amount(totalOf(open))} at the end.`}
      y={COUNTS}
      legend={ratings.map(seriesOf)}
      marks={[areaY(layers, { x: 'x', y: 'y', fill: 'fill' }), hover(tips)]}
    />
  );
}
