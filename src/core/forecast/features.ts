import { fadedCount, fadedDuration, type Arrivals } from './arrivals.js';

/** What the forecast reads from a history. */
export interface Features {
  /** The length of the model's unit of time on the history's clock: a day, or on a test clock the time observed. */
  unit: number;
  /** The logarithm of the recent rate, per `unit`. The forecast is a multiple of this rate. */
  level: number;
  values: number[];
}

const HALF_LIVES = { calendar: [7, 21, 63, 189, 567], test: [0.025, 0.06, 0.15, 0.4, 1] };

/** Added to every count, so that a long quiet is a small rate and not none. */
const PRIOR_COUNT = 0.5;

export function featuresOf(arrivals: Arrivals): Features {
  const unit = arrivals.clock === 'calendar' ? 1 : arrivals.end;
  const halfLives = HALF_LIVES[arrivals.clock];
  const age = Math.max(arrivals.end / unit, halfLives[0]);
  const rates = halfLives.map((halfLife) =>
    Math.log((fadedCount(arrivals, halfLife * unit).now + PRIOR_COUNT) / fadedDuration(age, halfLife)),
  );
  return { unit, level: rates[2], values: [rates[1] - rates[2]] };
}
