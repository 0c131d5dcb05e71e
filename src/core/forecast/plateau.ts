import { sum } from '../numerics/arithmetic.js';
import { fadedCount, type Arrivals } from './arrivals.js';
import { featuresOf, type Features } from './features.js';

/** The half-life, in days, at which the peak is found. */
const PEAK_HALF_LIFE = 21;

/** The share of the time since the peak that is left to the fall. The rest may be a plateau. */
const FALL_SHARE = 0.2;

/** With fewer days since the peak, or fewer defects on it, a plateau cannot be told from one cluster of reports. */
const FEWEST = { days: 90, defects: 10 };

/** Most falls go on: the odds of a plateau start at 1 to 20. */
const PRIOR_LOG_ODDS = -3;

/**
 * The weights take a rate far below its peak to go on falling, however long it has held steady. So the features move
 * towards those of the latest stretch alone, by the probability that the fall had ended before it.
 */
export function featuresAllowingForPlateau(arrivals: Arrivals): Features {
  const whole = featuresOf(arrivals);
  const plateau = arrivals.clock === 'calendar' && whole.fallen && plateauOf(arrivals);
  if (!plateau) return whole;
  const alone = featuresOf(plateau.stretch, arrivals);
  const between = (from: number, to: number): number => from + plateau.probability * (to - from);
  return {
    unit: whole.unit,
    level: between(whole.level, alone.level),
    values: whole.values.map((value, index) => between(value, alone.values[index])),
    fallen: plateau.probability < 0.5 || alone.fallen,
  };
}

/** The latest stretch, and the probability that its rate is steady and not falling as 1 / (time since the peak). */
function plateauOf(arrivals: Arrivals): { stretch: Arrivals; probability: number } | null {
  const { peakTime } = fadedCount(arrivals, PEAK_HALF_LIFE);
  const sincePeak = arrivals.end - peakTime;
  const start = peakTime + FALL_SHARE * sincePeak;
  const later = arrivals.batches.filter(({ from }) => from > start);
  if (sincePeak < FEWEST.days || sum(later.map(({ count }) => count)) < FEWEST.defects) return null;
  const steadyDensity = 1 / (arrivals.end - start);
  const fallingDensity = (time: number): number => 1 / ((time - peakTime) * Math.log(1 / FALL_SHARE));
  const evidence = sum(
    later.map(({ from, to, count }) => count * Math.log(steadyDensity / fallingDensity((from + to) / 2))),
  );
  const batches = later.map(({ from, to, count }) => ({ from: from - start, to: to - start, count }));
  return {
    stretch: { clock: arrivals.clock, batches, end: arrivals.end - start },
    probability: 1 / (1 + Math.exp(-PRIOR_LOG_ODDS - evidence)),
  };
}
