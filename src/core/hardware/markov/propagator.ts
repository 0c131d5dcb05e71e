import { type Balance, balanceOf } from './balance.js';
import { certainly, dot, total } from './chain.js';
import { type Dynamics, JumpChain, type Progress } from './jump-chain.js';
import { limitShape } from './limit-shape.js';
import {
  areProportional,
  isProportional,
  misfit,
  NEGLIGIBLE,
  type Rows,
  square,
  vectorTimes,
} from './square-matrix.js';

/** What one span of time does, from each state. */
interface Leap {
  rows: Rows;
  accumulated: Float64Array;
  /** Whether the span is so long that every start ends much alike. */
  mixes: boolean;
}

/** The series is summed directly up to this many expected jumps, or one for each state if that is fewer. */
const DIRECT_JUMPS = 128;
/** Where the shortest leap expects one jump at most, longer runs of jumps within it carry less than 1e-40. */
const LEAP_CUTOFF = 1e-40;
/** One more expected jump in a series costs about this many squarings, times the density of the transitions. */
const SERIES_COST = 5;
/**
 * A leap whose rows agree within this factor shrinks any difference of shape by 2% or more (Birkhoff's contraction
 * bound). So no slow drift can hide behind a step that changes nothing, and the steps that it takes are bounded.
 */
const MIXING_FACTOR = 10;
const MOST_SETTLING_STEPS = 2000;
const SETTLED_FACTOR = 1 + 1e-13;
/** With fewer states, squaring is too cheap to be worth avoiding. */
const FEWEST_STATES = 50;
/** A vector this near its limit is given the limit's shape. Rounding alone can keep the two a tenth of this apart. */
const ARRIVED = 1e-12;
/**
 * Squaring costs about half a step for each state, and halves the steps still needed. So stepping is cheaper once a
 * step for each state would shrink the misfit by this power of e, which brings it to `ARRIVED`.
 */
const WORTHWHILE_SHRINK = 30;

/**
 * Solves a chain over time. Short spans use uniformisation; long ones use its matrix, squared again and again until
 * steps with it reach the chain's limit. Nothing subtracts, and rows are rescaled to their known sums, so stiff chains
 * and tiny probabilities keep their digits.
 */
export class Propagator {
  private readonly jumps: JumpChain;
  private readonly shortestLeap: number;
  private readonly cutoff: number;
  private readonly balance?: Balance;
  private readonly leaps: Leap[] = [];
  /** Sought once, when first needed. */
  private limit?: { shape?: Float64Array };

  /** Advancing by `usualSpan` costs least. */
  constructor(
    private readonly dynamics: Dynamics,
    usualSpan = 1,
  ) {
    const size = dynamics.flow.length;
    this.jumps = new JumpChain(dynamics);
    this.balance = size < FEWEST_STATES ? undefined : balanceOf(size, dynamics.transitions);
    const expected = this.jumpsInShortestLeap();
    this.shortestLeap = usualSpan / 2 ** Math.ceil(Math.log2((this.jumps.rate * usualSpan) / expected));
    this.cutoff = expected > 1 ? NEGLIGIBLE : LEAP_CUTOFF;
  }

  advance(start: Progress, span: number): Progress {
    const isShort = this.jumps.rate * span <= Math.min(DIRECT_JUMPS, this.dynamics.flow.length);
    if (isShort) return this.jumps.advance(start, span, NEGLIGIBLE);
    const rest = span % this.shortestLeap;
    let count = Math.round((span - rest) / this.shortestLeap);
    let progress = this.jumps.advance(start, rest, this.cutoff);
    for (let level = 0; count > 0; level++, count = Math.floor(count / 2)) {
      const leap = (this.leaps[level] ??= level === 0 ? this.firstLeap() : this.doubled(this.leaps[level - 1]));
      if (leap.mixes) return this.settle(progress, leap, count);
      if (level === this.leaps.length - 1) [progress, count] = this.approachLimit(progress, leap, count);
      if (count % 2 === 1) progress = take(progress, leap);
    }
    return progress;
  }

  /** Where a chain spreads at once, no zeros make the first squarings cheap, and a longer series costs less. */
  private jumpsInShortestLeap(): number {
    const size = this.dynamics.flow.length;
    if (size < FEWEST_STATES) return 1;
    // The first and last states are often hubs, unlike the rest.
    const start = { probabilities: certainly(Math.floor(size / 2), size), accumulated: 0 };
    const spreads = this.jumps.advance(start, 1 / this.jumps.rate, LEAP_CUTOFF).probabilities.every(Boolean);
    const density = (size + this.dynamics.transitions.length) / size ** 2;
    return spreads ? Math.max(1, 1 / (SERIES_COST * density)) : 1;
  }

  private firstLeap(): Leap {
    const size = this.dynamics.flow.length;
    const ends = Array.from({ length: size }, (_, state) =>
      this.jumps.advance({ probabilities: certainly(state, size), accumulated: 0 }, this.shortestLeap, this.cutoff),
    );
    return this.leapOf(
      ends.map((end) => end.probabilities),
      Float64Array.from(ends, (end) => end.accumulated),
    );
  }

  private doubled({ rows, accumulated }: Leap): Leap {
    return this.leapOf(
      square(rows, this.balance),
      accumulated.map((first, state) => first + dot(rows[state], accumulated)),
    );
  }

  private leapOf(rows: Rows, accumulated: Float64Array): Leap {
    rows.forEach((row, state) => {
      const scale = 1 / (total(row) + (this.dynamics.drains ? accumulated[state] : 0));
      for (let to = 0; to < row.length; to++) row[to] = row[to] < NEGLIGIBLE ? 0 : row[to] * scale;
      accumulated[state] *= scale;
    });
    return { rows, accumulated, mixes: areProportional(rows, MIXING_FACTOR) };
  }

  /** Takes the longest leap so far while that is cheaper than doubling it. Gives the progress and the leaps left. */
  private approachLimit(start: Progress, leap: Leap, times: number): [Progress, number] {
    const size = leap.rows.length;
    if (size < FEWEST_STATES || times < size) return [start, times];
    const { shape } = (this.limit ??= { shape: limitShape(this.dynamics, start.probabilities) });
    if (!shape) return [start, times];
    const pace = Math.exp(-WORTHWHILE_SHRINK / size);
    let [progress, steps, before] = [start, 0, Infinity];
    for (; steps < times; steps++) {
      const now = misfit(progress.probabilities, shape);
      if (now <= ARRIVED) {
        const mass = total(progress.probabilities);
        const arrived = { ...progress, probabilities: shape.map((share) => share * mass) };
        return [this.repeat(arrived, leap, times - steps), 0];
      }
      if (steps > 0 && now >= pace * before) break;
      [progress, before] = [take(progress, leap), now];
    }
    return [progress, times - steps];
  }

  /** Stepping a vector until its shape holds still is far cheaper than squaring the matrix until its rows are equal. */
  private settle(start: Progress, leap: Leap, times: number): Progress {
    let progress = take(start, leap);
    let [before, steps] = [start, 1];
    const isSettled = (): boolean => isProportional(progress.probabilities, before.probabilities, SETTLED_FACTOR);
    for (; steps < Math.min(times, MOST_SETTLING_STEPS) && !isSettled(); steps++)
      [before, progress] = [progress, take(progress, leap)];
    return this.repeat(progress, leap, times - steps);
  }

  /** Once the start is forgotten, each further leap only scales the probabilities: a geometric series. */
  private repeat(progress: Progress, leap: Leap, times: number): Progress {
    const mass = total(progress.probabilities);
    if (times === 0 || mass === 0) return progress;
    const shape = progress.probabilities.map((value) => value / mass);
    const perLeap = dot(shape, leap.accumulated);
    if (!this.dynamics.drains) return { ...progress, accumulated: progress.accumulated + mass * perLeap * times };
    const logKept = times * (perLeap < 0.5 ? Math.log1p(-perLeap) : Math.log(total(vectorTimes(shape, leap.rows))));
    return {
      probabilities: progress.probabilities.map((value) => value * Math.exp(logKept)),
      accumulated: progress.accumulated - mass * Math.expm1(logKept),
    };
  }
}

function take({ probabilities, accumulated }: Progress, leap: Leap): Progress {
  return {
    probabilities: vectorTimes(probabilities, leap.rows),
    accumulated: accumulated + dot(probabilities, leap.accumulated),
  };
}
