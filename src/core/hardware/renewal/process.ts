import { logProbabilityBetween } from '../../distributions/expectation.js';
import { clamp, sum } from '../../numerics/arithmetic.js';
import { measuresAt } from '../life-measures.js';
import { type Complex, over, plus, times } from './complex.js';
import { countsFromNew, type Extent, tailsOf } from './counts.js';
import { contourAt, invert, transform } from './laplace.js';
import { type Period, roughCount, termsFor, transformPeriod } from './period.js';

// The first period's part in each result is exact; only what follows it is inverted, which is smoother.

/** The expected renewals by `time`, and their rate then. A `resolution` below 1 is quicker and rougher. */
export function renewalsAt(period: Period, time: number, resolution = 1): { expected: number; rate: number } {
  if (time === 0) return { expected: 0, rate: period.law.density(0) };
  const contour = contourAt(time, resolution * termsFor(period, roughCount(period, time)));
  const later = transformPeriod(period, contour).map(({ density, rest }) => over(times(density, density), rest));
  const { reliability, unreliability, density } = measuresAt(period.law, time);
  const afterFirst = invert(contour, (s, index) => over(later[index], s));
  return {
    expected: unreliability + clamp(afterFirst, 0, unreliability ** 2 / reliability),
    rate:
      density +
      (unreliability === 0
        ? 0
        : Math.max(
            0,
            invert(contour, (_, index) => later[index]),
          )),
  };
}

/** The chance of a failure between `time` and `time + window`. */
export function failureInWindow(period: Period, time: number, window: number): number {
  const { law, cuts } = period;
  const endsInWindow = (start: number): number => Math.exp(logProbabilityBetween(law, start, start + window));
  if (time === 0) return endsInWindow(0);
  const contour = contourAt(time, termsFor(period, roughCount(period, time)));
  const ending = transform(contour, endsInWindow, [...cuts, ...cuts.map((cut) => cut - window)], cuts[cuts.length - 1]);
  const renewing = transformPeriod(period, contour).map(({ density, rest }) => over(density, rest));
  const ofReplacement = invert(contour, (_, index) => times(ending[index], renewing[index]));
  return Math.min(1, endsInWindow(time) + clamp(ofReplacement, 0, law.cdf(time)));
}

export interface Cycle {
  up: Period;
  down: Period;
}

/** The chance of being down at `time`, and the expected downtime until then, starting up. */
export function downAt({ up, down }: Cycle, time: number, resolution = 1): { probability: number; expected: number } {
  if (time === 0) return { probability: 0, expected: 0 };
  const cycles = Math.min(roughCount(up, time), roughCount(down, time));
  const contour = contourAt(time, resolution * Math.max(termsFor(up, cycles), termsFor(down, cycles)));
  const [ups, downs] = [transformPeriod(up, contour), transformPeriod(down, contour)];
  const isDown = contour.points.map((s, index): Complex => {
    const failedNotRepaired = times(ups[index].density, downs[index].rest);
    return over(failedNotRepaired, times(s, plus(ups[index].rest, failedNotRepaired)));
  });
  const failed = up.law.cdf(time);
  return {
    probability: clamp(
      invert(contour, (_, index) => isDown[index]),
      0,
      failed,
    ),
    expected: clamp(
      invert(contour, (s, index) => over(isDown[index], s)),
      0,
      failed * time,
    ),
  };
}

/** Uptime falls short when its failures outnumber the repairs that fit in the rest of the time. */
export function uptimeBelow({ up, down }: Cycle, time: number, uptime: number, extent: Extent = {}): number {
  if (uptime >= time) return up.law.cdf(time);
  const moreFailures = tailsOf(countsFromNew(up, uptime, extent));
  const repairs = countsFromNew(down, time - uptime, { ...extent, most: moreFailures.length });
  return Math.min(1, sum(moreFailures.map((tail, count) => tail * (repairs[count] ?? 0))));
}
