import { brokenLine, runningTotals } from '../../numerics/arithmetic.js';
import { type CurveProblem, type CurveSolution, leastSquares, sumOfSquares } from '../../numerics/least-squares.js';
import { depletion, steady } from '../fixed-total.js';
import { type Estimate, type GrowthModel, LARGEST_TOTAL_RATIO, notApplicable, REASONS } from '../model.js';
import { equalPeriods, gapsBetween, type Periods } from '../periods.js';
import type { Sample } from '../sample.js';

/** How the testers' skill changes from the first test (progress 0) to the last (progress 1). */
interface LearningCurve {
  skill(parameters: number[]): (progress: number) => number;
  ranges: [number, number][];
  /** Groups of starting points around a typical skill. The search runs from the best of each. */
  starts(typical: number): number[][][];
  /** In Tohma's terms, where `unit` times skill is the share sensed for a weight of 1, over tests 1 to `tests`. */
  name(parameters: number[], unit: number, tests: number): Record<string, number>;
}

const TESTS_FROM_TIMES = 30;
const SHARES_FOUND = [0.2, 0.7, 1];
const LEVELS = [0.7, 1, 1.5, 2.5];
const ALMOST_ALL = 1 - 1e-12;

const AT_EDGE = 'The best fit is at the edge of what the learning curve allows.';
const BELOW_FOUND = 'The fitted curve levels off below the defects already found, so it counts none as left.';

const LINEAR: LearningCurve = {
  skill:
    ([first, last]) =>
    (progress) =>
      first + (last - first) * progress,
  ranges: [
    [0, 1e6],
    [0, 1e6],
  ],
  starts: (typical) => [
    LEVELS.map((level) => [level * typical, 0]),
    LEVELS.flatMap((level) => [2, 8, 30].map((rise) => [(level * typical) / 2, level * typical * rise])),
  ],
  name([first, last], unit, tests) {
    const a = (unit * (last - first)) / (tests - 1);
    return { a, b: unit * first - a };
  },
};

function logisticStarts(typical: number, logSteepness: number, middles: number[]): number[][] {
  return middles.flatMap((middle) => LEVELS.map((level) => [Math.log(level * typical), logSteepness, middle]));
}

const LOGISTIC: LearningCurve = {
  skill([logLevel, logSteepness, middle]) {
    const [level, steepness] = [Math.exp(logLevel), Math.exp(logSteepness)];
    return (progress) => level / (1 + Math.exp(steepness * (middle - progress)));
  },
  ranges: [
    [-10, 15],
    [-2, 6],
    [-1, 2],
  ],
  starts: (typical) => [
    logisticStarts(typical, 4.5, [-0.05, 0.02, 0.06, 0.15, 0.3]),
    logisticStarts(typical, 2.5, [-0.2, 0, 0.1, 0.3]),
    logisticStarts(4 * typical, 2.5, [0.2, 0.5, 0.8]),
  ],
  name([logLevel, logSteepness, middle], unit, tests) {
    const a = Math.exp(logSteepness) / (tests - 1);
    return { ceiling: unit * Math.exp(logLevel), a, midpoint: 1 + middle * (tests - 1) };
  },
};

/**
 * Cumulative counts as shares of those found. The first parameter is found / N, so that an endless total is the
 * ordinary point 0 and the search can reach it.
 */
function toProblem(learning: LearningCurve, { ends, counts }: Periods, found: number): CurveProblem {
  const lengths = gapsBetween(ends);
  return {
    observed: runningTotals(counts).map((count) => count / found),
    ranges: [[0, 2], ...learning.ranges],
    curve([shareFound, ...skills]) {
      const skillAt = learning.skill(skills);
      let reached = 0;
      return lengths.map((length, test) => {
        const sensed = length * skillAt(test / (lengths.length - 1));
        reached += (shareFound * sensed > 1 ? 1 / shareFound : sensed) * (1 - shareFound * reached);
        return reached;
      });
    },
  };
}

function lowest(solutions: CurveSolution[]): CurveSolution {
  return solutions.reduce((best, solution) => (solution.sumOfSquares < best.sumOfSquares ? solution : best));
}

/** The steady skill that would find half the defects when they were found. It senses less than all in one test. */
function typicalSkill({ ends }: Periods, sharesFound: number[]): number {
  const half = sharesFound.findIndex((share) => share >= 0.5);
  return ((1 - (1 - Math.min(sharesFound[half], 0.95)) ** (1 / (half + 1))) * (half + 1)) / ends[half];
}

function solve(problem: CurveProblem, learning: LearningCurve, periods: Periods): CurveSolution {
  const scored = (parameters: number[]): CurveSolution => ({
    parameters,
    sumOfSquares: sumOfSquares(problem, parameters),
  });
  const starts = learning
    .starts(typicalSkill(periods, problem.observed))
    .map((group) => lowest(group.flatMap((skills) => SHARES_FOUND.map((share) => scored([share, ...skills])))));
  return lowest(starts.map(({ parameters }) => leastSquares(problem, parameters)));
}

function estimate(learning: LearningCurve, periods: Periods, { found, span, clockIsEffort }: Sample): Estimate {
  const problem = toProblem(learning, periods, found);
  const solution = solve(problem, learning, periods);
  const [shareFound, ...skills] = solution.parameters;
  const tests = periods.ends.length;
  const foundBy = brokenLine(
    periods.ends,
    problem.curve(solution.parameters).map((share) => share * found),
  );
  const common = { observations: 'periods' as const, sumOfSquares: solution.sumOfSquares * found ** 2 };
  // Later tests are taken to be of average size, and as skilled as the last.
  const skillAt = learning.skill(skills);
  const lastSkill = skillAt(1);
  if (shareFound < 1 / LARGEST_TOTAL_RATIO) {
    const reason = REASONS.noTotal('tests that never run short of new defects');
    return {
      ...common,
      status: 'no-maximum',
      reason,
      parameters: {},
      process: { ...steady(found * lastSkill), foundBy },
    };
  }
  const total = found / shareFound;
  const remaining = Math.max(0, total - found);
  const sensedPerTest = (shareFound * lastSkill) / tests;
  const sensesAll = gapsBetween(periods.ends).some(
    (length, test) => shareFound * length * skillAt(test / (tests - 1)) >= 1,
  );
  const isAtEdge = sensesAll || solution.parameters.some((value, axis) => problem.ranges[axis].includes(value));
  return {
    ...common,
    status: isAtEdge ? 'boundary' : 'converged',
    reason: isAtEdge ? AT_EDGE : total < found ? BELOW_FOUND : undefined,
    parameters: { N: total, ...learning.name(skills, shareFound / (clockIsEffort ? span : tests), tests) },
    total,
    remaining,
    process: { ...depletion(remaining, -tests * Math.log1p(-Math.min(sensedPerTest, ALMOST_ALL))), foundBy },
  };
}

function hypergeometricModel(name: string, learning: LearningCurve): GrowthModel {
  const parameterCount = 1 + learning.ranges.length;
  return {
    name,
    parameterCount,
    fit(sample) {
      const periods = sample.times ? equalPeriods(sample.times, TESTS_FROM_TIMES) : sample.periods;
      if (periods.counts.filter((count) => count > 0).length < parameterCount)
        return notApplicable(`It needs defects in at least ${parameterCount} different periods.`);
      return estimate(learning, periods, sample);
    },
  };
}

export const hypergeometric = hypergeometricModel('hypergeometric', LINEAR);

export const hypergeometricLogistic = hypergeometricModel('hypergeometric-logistic', LOGISTIC);
