import { balanced, type Chances, failing, working } from '../chances.js';
import { type Chain, total } from './chain.js';
import type { Progress } from './jump-chain.js';
import { Propagator } from './propagator.js';
import { Survival } from './survival.js';

/** A power of two, so that the whole mission costs no more than its steps. */
const STEPS = 64;
const SMALLEST_REMAINDER = 0.01;

export interface Moment {
  time: number;
  probabilities: Float64Array;
  availability: Chances;
  reliability: Chances;
}

export interface Mission {
  /** Evenly spaced, from the start to the end. */
  moments: Moment[];
  /** The shares of the mission spent up and down. */
  meanAvailability: Chances;
  /** The chance of being up at a random moment of the long run, and of staying up for the mission. */
  missionAvailability: number;
}

export function availabilityIn({ up }: Chain, probabilities: Float64Array): Chances {
  return balanced({
    works: total(probabilities.filter((_, state) => up[state])),
    fails: total(probabilities.filter((_, state) => !up[state])),
  });
}

function downtimeCounter({ up, transitions }: Chain, usualSpan: number): Propagator {
  const flow = Float64Array.from(up, (isUp) => (isUp ? 0 : 1));
  return new Propagator({ transitions, flow, drains: false }, usualSpan);
}

export function availabilityAt(chain: Chain, initial: Float64Array, time: number): Chances {
  const end = downtimeCounter(chain, time).advance({ probabilities: initial, accumulated: 0 }, time);
  return availabilityIn(chain, end.probabilities);
}

export function reliabilityAt(chain: Chain, start: Float64Array, time: number): Chances {
  const survival = new Survival(chain, [start], time / STEPS);
  return survival.chances(inSteps(survival, survival.begin(start), time)[STEPS]);
}

export function followMission(chain: Chain, initial: Float64Array, steady: Float64Array, time: number): Mission {
  const step = time / STEPS;
  const survival = new Survival(chain, [initial, steady], step);
  const unfailed = inSteps(survival, survival.begin(initial), time);
  const repaired = inSteps(downtimeCounter(chain, step), { probabilities: initial, accumulated: 0 }, time);
  const moments = repaired.map(({ probabilities }, index) => ({
    time: index * step,
    probabilities,
    availability: availabilityIn(chain, probabilities),
    reliability: survival.chances(unfailed[index]),
  }));
  const fromSteady = inSteps(survival, survival.begin(steady), time)[STEPS];
  return {
    moments,
    meanAvailability: time > 0 ? sharesOf(chain, initial, time, repaired[STEPS].accumulated) : moments[0].availability,
    missionAvailability: survival.chances(fromSteady).works,
  };
}

/** A tiny share of uptime would lose its digits as the rest of the downtime, so it is counted anew. */
function sharesOf(chain: Chain, initial: Float64Array, time: number, downtime: number): Chances {
  if (1 - downtime / time > SMALLEST_REMAINDER) return failing(downtime / time);
  const uptimeCounter = downtimeCounter({ ...chain, up: chain.up.map((isUp) => !isUp) }, time);
  return working(uptimeCounter.advance({ probabilities: initial, accumulated: 0 }, time).accumulated / time);
}

/** Stepping a vector is far cheaper than squaring the matrix six more times. */
function inSteps(solver: Survival | Propagator, start: Progress, time: number): Progress[] {
  const path = [start];
  for (let step = 0; step < STEPS; step++) path.push(solver.advance(path[step], time / STEPS));
  return path;
}
