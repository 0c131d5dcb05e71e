import { logComplement } from '../../numerics/arithmetic.js';
import type { Process } from '../process.js';
import { findPositiveRoot } from '../../numerics/roots.js';

/** How a Poisson process spreads its defects over time, up to a constant factor. */
export interface Shape {
  logDensity(time: number): number;
  logMass(from: number, to: number): number;
}

/** The law of the time at which one defect is found. */
export interface Law {
  logDensity: (time: number) => number;
  logSurvival: (time: number) => number;
}

export function shapeOfLaw(law: Law): Shape {
  // Periods are visited in order, and each starts where the last one ended.
  let lastTime = 0;
  let lastLogSurvival = 0;
  return {
    logDensity: law.logDensity,
    logMass(from, to) {
      const logReached = from === lastTime ? lastLogSurvival : law.logSurvival(from);
      lastTime = to;
      lastLogSurvival = to === Infinity ? -Infinity : law.logSurvival(to);
      return logReached === -Infinity ? logReached : logReached + logComplement(lastLogSurvival - logReached);
    },
  };
}

/** The process of this shape that expects `found` defects by time 1, which is always the likeliest one. */
export function poissonProcess(shape: Shape, found: number): Process {
  const logScale = Math.log(found) - shape.logMass(0, 1);
  const expected = (from: number, to: number): number => (to > from ? Math.exp(logScale + shape.logMass(from, to)) : 0);
  const intensityAfter = (delay: number): number => Math.exp(logScale + shape.logDensity(1 + delay));
  // A delay that is tiny beside the history would be lost in 1 + delay.
  const newWithin = (delay: number): number =>
    delay < 1e-7 ? delay * intensityAfter(delay / 2) : expected(1, 1 + delay);
  return { foundBy: (time) => expected(0, time), newWithin, intensityAfter, logQuietFor: (delay) => -newWithin(delay) };
}

/** The same for a shape whose mass has an end. */
export function finitePoissonProcess(shape: Shape, found: number): Process {
  const logScale = Math.log(found) - shape.logMass(0, 1);
  return {
    ...poissonProcess(shape, found),
    allFoundAfter: (probability) =>
      findPositiveRoot((delay) => Math.log(-Math.log(probability)) - logScale - shape.logMass(1 + delay, Infinity)),
  };
}
