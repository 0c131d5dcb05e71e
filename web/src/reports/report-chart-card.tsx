import { dot, type ScaleOptions } from '@observablehq/plot';
import type { ReactNode } from 'react';
import { formatReportValue } from '../../../src/core/reports/format-value.js';
import { scaleFor, type Scale } from '../../../src/formats/reports/axis.js';
import type { ReportAxis, ReportChart } from '../api/types.js';
import { Chart } from '../charts/chart.js';
import { curve, hoverNearest } from '../charts/marks.js';
import { nthSeries, type Series } from '../charts/series.js';
import { Card } from '../ui/card.js';

const PIXELS_PER_DIGIT = 7;

/** The scales are those of the printable page, whose ticks tell 0.99998 from 0.99999. */
function axisOf({ label }: ReportAxis, { ticks }: Scale): ScaleOptions {
  const labels = new Map(ticks.map((tick) => [tick.place, tick.label]));
  return {
    label,
    domain: [0, 1],
    nice: false,
    ticks: [...labels.keys()],
    tickFormat: (place: number) => labels.get(place),
  };
}

const fitsOn = ({ scale }: ReportAxis, value: number): boolean =>
  Number.isFinite(value) && (scale !== 'log' || value > 0);

export function ReportChartCard(chart: ReportChart): ReactNode {
  const drawable = chart.series.map((series) => ({
    ...series,
    points: series.points.filter(([x, y]) => fitsOn(chart.x, x) && fitsOn(chart.y, y)),
  }));
  const all = drawable.flatMap(({ points }) => points);
  if (all.length === 0) return null;
  const across = scaleFor(
    chart.x,
    all.map(([x]) => x),
  );
  const up = scaleFor(
    chart.y,
    all.map(([, y]) => y),
  );

  const drawn = drawable.map(({ name, style, points }, index) => {
    const series: Series = { ...nthSeries(index, name), shape: style === 'points' ? 'dot' : undefined };
    const placed = points.map(([x, y]) => ({
      x: across.place(x),
      y: up.place(y),
      title: `${name}: ${formatReportValue(y)}\n${chart.x.label}: ${formatReportValue(x)}`,
    }));
    const mark =
      style === 'points'
        ? dot(placed, { x: 'x', y: 'y', r: 2.5, fill: series.color })
        : curve(placed, series, { curve: style === 'steps' ? 'step-after' : 'linear' });
    return { series, placed, mark };
  });
  return (
    <Card title={chart.title}>
      <Chart
        label={`${chart.y.label} by ${chart.x.label}`}
        height={250}
        marginLeft={16 + PIXELS_PER_DIGIT * Math.max(...up.ticks.map(({ label }) => label.length))}
        marginBottom={42}
        x={axisOf(chart.x, across)}
        y={axisOf(chart.y, up)}
        legend={drawn.length > 1 ? drawn.map(({ series }) => series) : []}
        marks={[drawn.map(({ mark }) => mark), hoverNearest(drawn.flatMap(({ placed }) => placed))]}
      />
    </Card>
  );
}
