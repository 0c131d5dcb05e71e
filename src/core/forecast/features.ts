import { sum } from '../numerics/arithmetic.js';
import { countAround, fadedCount, fadedDuration, type Arrivals, type Clock, type FadedCount } from './arrivals.js';

/** What the forecast reads from a history. A change here needs new constants: see docs/forecast.md. */
export interface Features {
  /** The model's unit of time, on the history's clock: a day, or on a test clock the time observed. */
  unit: number;
  /** The logarithm of the recent rate, per `unit`. The forecast is a multiple of this rate. */
  level: number;
  values: number[];
  /** The rate has fallen from its peak, by much and by more than chance. */
  fallen: boolean;
}

/** Times are in the model's unit. */
interface Reading {
  /** Five, ascending. The middle one gives the recent rate. */
  halfLives: number[];
  /** The three shortest rates each lean on the next longer one, as if it had given this many defects. */
  borrowedCount: number;
  /** However busy the past was, the recent rate is at most `factor` times that within `reach`. */
  ceiling: { reach: number; factor: number };
  /** The stretch over which roughness is measured. */
  lately: number;
  /** The half-life at which a fall is judged. It grows with the age, so that a long history's lull is no fall. */
  fallHalfLife: (age: number) => number;
}

const READINGS: Record<Clock, Reading> = {
  calendar: {
    halfLives: [7, 21, 63, 189, 567],
    borrowedCount: 3,
    ceiling: { reach: 90, factor: 2 },
    lately: 180,
    fallHalfLife: (age) => 10 + 0.03 * age,
  },
  test: {
    halfLives: [0.0125, 0.025, 0.05, 0.2, 1],
    borrowedCount: 20,
    ceiling: { reach: 0.4, factor: 1.5 },
    lately: 1,
    fallHalfLife: () => 0.18,
  },
};

/** Half a defect is added to every count, so that a long quiet is a small rate and not none. */
const logCount = (count: number): number => Math.log(count + 0.5);

/** Past some hundreds of defects, more of them say little more about what follows. */
const logSize = (count: number): number => logCount(count / (1 + count / 300));

/** Where `arrivals` is a stretch of a longer history, the age is still that of the `whole`. */
export function featuresOf(arrivals: Arrivals, whole = arrivals): Features {
  const reading = READINGS[arrivals.clock];
  const { halfLives } = reading;
  const unit = arrivals.clock === 'calendar' ? 1 : arrivals.end;
  const age = Math.max(arrivals.end / unit, halfLives[0]);
  const faded = halfLives.map((halfLife) => fadedCount(arrivals, halfLife * unit));
  const [shortest, short, middle] = faded;
  const rates = logRates(
    faded.map(({ now }) => now),
    age,
    reading,
  );
  // Young releases fade and old projects go on, but beyond the longest half-life a year more tells little.
  const logAge = (time: number): number => Math.log(fadedDuration(time, halfLives[4]));
  const reach = Math.min(reading.ceiling.reach, age);
  const ceiling = (reading.ceiling.factor * (countAround(arrivals, arrivals.end, reach * unit) + 1)) / (reach / 2);
  return {
    unit,
    level: Math.min(rates[2], Math.log(ceiling)),
    values: [
      // The trend: each other rate against the recent one, and two against their own peaks.
      ...[0, 1, 3, 4].map((index) => rates[index] - rates[2]),
      ...[short, middle].map(({ now, peak }) => logCount(now) - logCount(peak)),
      // The weight of evidence.
      logSize(middle.now),
      1 / Math.sqrt(middle.now + 1),
      logSize(totalOf(arrivals)),
      // The age, by the first defect and by the mean one, which a stray early report hardly moves.
      logAge(Math.max(whole.end / unit, halfLives[0])),
      logAge(meanAge(whole) / unit + halfLives[0]),
      // Bursts.
      logCount(shortest.peak) - logCount(middle.peak),
      roughness(arrivals, Math.min(reading.lately, age) * unit),
    ],
    fallen: hasFallen(fadedCount(arrivals, reading.fallHalfLife(age) * unit)) && !hasFlaredUp(shortest),
  };
}

const totalOf = ({ batches }: Arrivals): number => sum(batches.map(({ count }) => count));

function meanAge(arrivals: Arrivals): number {
  const ages = arrivals.batches.map(({ from, to, count }) => count * (arrivals.end - (from + to) / 2));
  return sum(ages) / totalOf(arrivals);
}

function logRates(counts: number[], age: number, { halfLives, borrowedCount }: Reading): number[] {
  const durations = halfLives.map((halfLife) => fadedDuration(age, halfLife));
  const rates = counts.map((count, index) => logCount(count) - Math.log(durations[index]));
  for (const index of [2, 1, 0]) {
    const borrowedDuration = borrowedCount / Math.exp(rates[index + 1]);
    rates[index] = Math.log((counts[index] + borrowedCount) / (durations[index] + borrowedDuration));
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
