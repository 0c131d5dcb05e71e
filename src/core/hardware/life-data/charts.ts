import { curve, linearGrid, logGrid } from '../../reports/curves.js';
import type { TimeUnit } from '../../reports/kind.js';
import type { ReportChart, ReportSeries } from '../../reports/report.js';
import { percent } from '../../percent.js';
import { chartOf, onLogScale, wholeGrid } from '../../reports/presenting.js';
import type { Fit } from './fit.js';
import { lastSeen, type Observation, survivalSteps } from './observations.js';

const LAWS_DRAWN = 3;
const POINTS_DRAWN = 300;

export function dataCharts(
  observations: Observation[],
  fits: Fit[],
  { timeUnit, missionTime = 0, confidence }: { timeUnit: TimeUnit; missionTime?: number; confidence: number },
): ReportChart[] {
  const steps = survivalSteps(observations);
  const longest = Math.max(...observations.map(lastSeen));
  const isExact = observations.every(({ from, to }) => from === to || to === Infinity);
  const drawn = wholeGrid(0, steps.length - 1, POINTS_DRAWN).map((index) => {
    const { time, survival } = steps[index];
    // A failure at a known age is plotted halfway down its step, which keeps the last one on the paper.
    return { time, survival, plotted: isExact ? (survival + (steps[index - 1]?.survival ?? 1)) / 2 : survival };
  });
  const leading = fits.slice(0, LAWS_DRAWN);
  const ages = linearGrid(0, Math.max(longest, missionTime));
  const survival = chartOf('Survival', `Age (${timeUnit})`, 'Share still working', [
    {
      name: 'Observed (Kaplan–Meier)',
      style: isExact ? 'steps' : 'points',
      points: [
        [0, 1],
        ...drawn.map((step): [number, number] => [step.time, step.survival]),
        [longest, steps.at(-1)?.survival ?? 1],
      ],
    },
    ...leading.map(({ family, law }) => curve(family, ages, (age) => law.survival(age))),
  ]);
  if (fits.length === 0) return [survival];
  const logAges = logGrid(Math.min(steps[0].time, longest / 1.2), longest, 31);
  const limit = (side: 'lower' | 'upper'): ReportSeries =>
    curve(
      `${percent(confidence)} interval, ${side}`,
      logAges,
      (age) => fits[0].intervalOf((law) => -law.logSurvival(age))[side],
    );
  const paper = chartOf('Weibull probability plot', `Age (${timeUnit})`, 'Cumulative hazard', [
    { name: 'Observed', style: 'points', points: drawn.map(({ time, plotted }) => [time, -Math.log(plotted)]) },
    curve(fits[0].family, logAges, (age) => -fits[0].law.logSurvival(age)),
    limit('lower'),
    limit('upper'),
  ]);
  return [onLogScale(paper, 'x', 'y'), survival];
}
