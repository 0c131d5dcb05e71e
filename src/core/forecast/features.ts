import { sum } from '../numerics/arithmetic.js';
import {
  countAround,
  fadedCount,
  fadedDuration,
  meanAge,
  totalOf,
  type Arrivals,
  type FadedCount,
} from './arrivals.js';
import { plateauEvidence } from './plateau.js';

/** What the forecast reads from a history. A change here needs new constants: see docs/forecast.md. */
export interface Features {
  /** The logarithm of the recent rate. The forecast is a multiple of this rate. */
  level: number;
  values: number[];
  /** The rate has fallen from its peak, by much and by more than chance. */
  fallen: boolean;
}

/** What "recent" means for one history. */
interface Reading {
  /** Five, ascending. The middle one gives the recent rate. */
  halfLives: number[];
  /** The three shortest rates each lean on the next longer one, as if it had given this many defects. */
  borrowedCount: number;
  /** However busy the past was, the recent rate is at most `factor` times that within `reach`. */
  ceiling: { reach: number; factor: number };
  /** The stretch over which roughness is measured. */
  lately: number;
  /** The half-life at which a fall is judged. */
  fallHalfLife: number;
}

const CAMPAIGN: Reading = {
  halfLives: [0.0125, 0.025, 0.05, 0.2, 1],
  borrowedCount: 20,
  ceiling: { reach: 0.4, factor: 1.5 },
  lately: 1,
  fallHalfLife: 0.18,
};

/** Half a defect is added to every count, so that a long quiet is a small rate and not none. */
export const logCount = (count: number): number => Math.log(count + 0.5);

/** Past some hundreds of defects, more of them say little more about what follows. */
export const logSize = (count: number): number => logCount(count / (1 + count / 300));

/** `arrivals` run from 0 to 1, so that any unit gives the same answer. */
export function campaignFeatures(arrivals: Arrivals): Features {
  return featuresOf(arrivals, CAMPAIGN);
}

/** Most falls go on: the odds of a plateau start at 1 to 20. */
const PLATEAU_EVIDENCE = 3;

/** `arrivals` are in days. "Recent" grows with the age of the defects: days in a young history, months in an old one. */
export function trackerFeatures(arrivals: Arrivals): Features {
  const { batches, end, start } = arrivals;
  const age = meanAge(arrivals);
  const recent = 4 * Math.sqrt(age + 4);
  const { level, values, fallen } = featuresOf(arrivals, {
    halfLives: [1 / 9, 1 / 3, 1, 3, 9].map((factor) => factor * recent),
    borrowedCount: 2,
    ceiling: { reach: 2 * recent, factor: 2 },
    lately: 4 * recent,
    fallHalfLife: recent / 2.5,
  });
  const { peakTime } = fadedCount(arrivals, recent / 3);
  const plateau = end - peakTime > recent ? plateauEvidence(arrivals, peakTime) : 0;
  const times = [end, end - start, end - peakTime, end - (batches.at(-1)?.to ?? end)];
  return {
    level,
    values: [...values, ...times.map(Math.log1p), Math.asinh(plateau / 3), age / end],
    fallen: fallen && plateau < PLATEAU_EVIDENCE,
  };
}

function featuresOf(arrivals: Arrivals, reading: Reading): Features {
  const { halfLives } = reading;
  const age = Math.max(arrivals.end, 5 * halfLives[0]);
  const faded = halfLives.map((halfLife) => fadedCount(arrivals, halfLife));
  const [shortest, short, middle] = faded;
  const rates = logRates(faded, age, reading);
  const reach = Math.min(reading.ceiling.reach, age);
  const ceiling = (reading.ceiling.factor * (countAround(arrivals, arrivals.end, reach) + 1)) / (reach / 2);
  return {
    level: Math.min(rates[2], Math.log(ceiling)),
    values: [
      // The trend: each other rate against the recent one, and two against their own peaks.
      ...[0, 1, 3, 4].map((index) => rates[index] - rates[2]),
      ...[short, middle].map(({ now, peak }) => logCount(now) - logCount(peak)),
      // The weight of evidence.
      logSize(middle.now),
      1 / Math.sqrt(middle.now + 1),
      logSize(totalOf(arrivals)),
      // The age of the mean defect, which a stray early report hardly moves.
      Math.log(meanAge(arrivals) + halfLives[0]),
      // Bursts.
      logCount(shortest.peak) - logCount(middle.peak),
      roughness(arrivals, Math.min(reading.lately, age)),
    ],
    fallen: hasFallen(fadedCount(arrivals, reading.fallHalfLife)) && !hasFlaredUp(shortest),
  };
}

function logRates(faded: FadedCount[], age: number, { halfLives, borrowedCount }: Reading): number[] {
  const durations = halfLives.map((halfLife) => fadedDuration(age, halfLife));
  const rates = faded.map(({ now }, index) => logCount(now) - Math.log(durations[index]));
  for (const index of [2, 1, 0]) {
    const borrowedDuration = borrowedCount / Math.exp(rates[index + 1]);
    rates[index] = Math.log((faded[index].now + borrowedCount) / (durations[index] + borrowedDuration));
  }
  return rates;
}

const ROUGHNESS_STEPS = 12;

/** How much neighbouring stretches differ, on the square-root scale, where Poisson noise is alike at every rate. */
function roughness(arrivals: Arrivals, span: number): number {
  const step = span / ROUGHNESS_STEPS;
  const roots = Array.from({ length: ROUGHNESS_STEPS - 1 }, (_, index) =>
    Math.sqrt(countAround(arrivals, arrivals.end - (index + 1) * step, step) + 3 / 8),
  );
  const jumps = roots.slice(1).map((root, index) => (root - roots[index]) ** 2);
  return Math.log(0.05 + sum(jumps) / jumps.length);
}

const FALLEN_SHARE = 0.55;

/** The square root of a steady stream's faded count has a standard deviation of 0.35, so this is rarely chance. */
const FALLEN_ROOTS = 1.15;

function hasFallen({ now, peak }: FadedCount): boolean {
  return now < FALLEN_SHARE * peak && Math.sqrt(peak) - Math.sqrt(now) > FALLEN_ROOTS;
}

/** A new burst shows at the shortest half-life well before it lifts the count by which a fall is judged. */
function hasFlaredUp({ now, peak }: FadedCount): boolean {
  return now > FALLEN_SHARE * peak;
}
