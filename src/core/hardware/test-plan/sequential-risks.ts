import { poissonLogMass } from '../../distributions/poisson.js';
import { sum } from '../../numerics/arithmetic.js';

const UNDECIDED = 1e-12;
const NEGLIGIBLE_MASS = 1e-18;

/** In total time on test. Both lines rise by `slope` with each failure. */
export interface Boundaries {
  slope: number;
  acceptIntercept: number;
  rejectIntercept: number;
  /** Infinity where the test is not truncated. */
  lastFailure: number;
  lastExposure: number;
}

/** With this many failures the test accepts once its total time reaches this. */
export function acceptFrom({ slope, acceptIntercept, lastExposure }: Boundaries, failures: number): number {
  return Math.min(lastExposure, acceptIntercept + slope * failures);
}

/** This failure rejects if it comes by this total time. */
export function rejectUntil({ slope, rejectIntercept, lastFailure }: Boundaries, failures: number): number {
  return failures >= lastFailure ? Infinity : rejectIntercept + slope * failures;
}

export type Performance = { accepts: number; rejects: number; expectedFailures: number; expectedExposure: number };

/**
 * The exact outcome at a true mean time between failures. The counts that are still undecided change only where a
 * boundary passes a whole number, so their probabilities are carried from each such time to the next.
 */
export function performanceAt(boundaries: Boundaries, mtbf: number): Performance {
  let [time, fewest, rejectAt, accepts, rejects, failures] = [0, 0, 1, 0, 0, 0];
  let open = [1];
  while (sum(open) > UNDECIDED) {
    while (rejectUntil(boundaries, rejectAt) <= time) rejectAt++;
    const until = Math.min(acceptFrom(boundaries, fewest), rejectUntil(boundaries, rejectAt));
    const next = new Array<number>(rejectAt - fewest).fill(0);
    let rejected = 0;
    poissonMasses((until - time) / mtbf).forEach((mass, added) => {
      for (let index = 0; index < open.length; index++) {
        if (index + added < next.length) next[index + added] += open[index] * mass;
        else rejected += open[index] * mass;
      }
    });
    [open, time, rejects, failures] = [next, until, rejects + rejected, failures + rejected * rejectAt];
    while (open.length > 0 && acceptFrom(boundaries, fewest) <= time) {
      const accepted = open.shift() ?? 0;
      accepts += accepted;
      failures += accepted * fewest++;
    }
  }
  // Wald's identity gives the time from the failures.
  return { accepts, rejects, expectedFailures: failures, expectedExposure: failures * mtbf };
}

function poissonMasses(mean: number): number[] {
  const masses = [Math.exp(-mean)];
  while (masses.length <= mean + 1 || masses[masses.length - 1] > NEGLIGIBLE_MASS)
    masses.push(Math.exp(poissonLogMass(mean, masses.length)));
  return masses;
}
