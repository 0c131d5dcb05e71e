import { areaY } from '@observablehq/plot';
import type { ReactNode } from 'react';
import type { Timing } from '../api/types.js';
import { Chart } from '../charts/chart.js';
import { curve, hover, marker } from '../charts/marks.js';
import { ACCENT, type Series } from '../charts/series.js';
import { formatDay, withPlainDates } from '../lib/dates.js';
import { chance } from '../lib/format.js';

const CHANCE: Series = { label: 'Chance that the gate passes', color: ACCENT };

/** A curve that stays at the floor or the ceiling adds nothing to the sentence. */
const isLevel = ({ curve: days }: Timing): boolean =>
  days.every((day) => day.chance < 0.02) || days.every((day) => day.chance > 0.98);

export function ChanceChart({ timing, otherwise }: { timing: Timing; otherwise?: ReactNode }): ReactNode {
  const sentence = <p>{withPlainDates(timing.sentence)}</p>;
  if (isLevel(timing))
    return (
      <>
        {sentence}
        {otherwise}
      </>
    );
  const points = timing.curve.map((day) => ({
    x: new Date(day.date),
    y: day.chance,
    title: `${formatDay(day.date)}\nChance of passing: ${chance(day.chance)}`,
  }));
  const target = timing.target && new Date(timing.target.date);
  const showsTarget = target && target >= points[0].x && target <= points[points.length - 1].x;
  return (
    <>
      {sentence}
      <Chart
        label="The chance that the gate passes, by date."
        height={160}
        legend={[CHANCE]}
        y={{ domain: [0, 1], ticks: [0, 0.5, 1], tickFormat: '.0%' }}
        marks={[
          areaY(points, { x: 'x', y: 'y', fill: ACCENT, fillOpacity: 0.1 }),
          curve(points, CHANCE),
          showsTarget ? marker(target, 'Target', 'right') : null,
          hover(points),
        ]}
      />
    </>
  );
}
