import type { Defect } from '../defects/defect.js';
import { clamp, sum } from '../numerics/arithmetic.js';
import { seededRandom, type Random } from '../numerics/random.js';
import { DAY_MS } from '../time.js';
import { fixTimesOf, type FixTime } from './fix-time.js';
import type { RuleOf } from './gate.js';
import { coveredBy, lacksSeverities, shareOf } from './severity-share.js';
import { FURTHEST_DAYS, FUTURES } from './timing.js';

const FIX_LEVELS = [0.1, 0.9, 0.5, 0.3, 0.7];
const SEED = 1;

/** A large backlog runs much the same course every time, so neighbouring futures share a run to keep within this. */
const MOST_DRAWS = 500_000;
const FEWEST_RUNS = 20;

/**
 * Whether an `open` rule holds on each day from today, in each of the futures. Today's open defects get fixed while new
 * ones arrive. It is simulated, because a formula gives the chance on one day but not the first day that the rule holds.
 * `arrivals` has the defects expected on each day at some even levels of the forecast, lowest first.
 */
export function backlogFutures(
  rule: RuleOf<'open'>,
  defects: Defect[],
  now: number,
  arrivals: number[][],
): boolean[][] {
  // The rule counts a defect without a severity only when told to, or when there is nothing else to go by.
  const limit = { ...rule, unrated: rule.unrated ?? (lacksSeverities(rule, defects) ? 'count' : 'ignore') };
  const isCovered = coveredBy(limit);
  const ages = defects
    .filter((defect) => defect.open && isCovered(defect))
    .map(({ foundAt }) => (now - foundAt) / DAY_MS);
  const share = shareOf(limit, defects)?.mean ?? 1;
  const fixTimes = fixTimesOf(defects, isCovered, now, FIX_LEVELS);
  const drawsPerRun = 1 + ages.length + (share * sum(arrivals.map(sum))) / arrivals.length;
  const count = clamp(Math.floor(MOST_DRAWS / drawsPerRun), FEWEST_RUNS, FUTURES);
  const random = seededRandom(SEED);
  const runs = Array.from({ length: count }, (_, run) => {
    const expected = arrivals[Math.floor(((run + 0.5) / count) * arrivals.length)];
    return simulate({ atMost: rule.atMost, ages, share, expected, fixTime: fixTimes[run % fixTimes.length] }, random);
  });
  return Array.from({ length: FUTURES }, (_, future) => runs[Math.floor((future * count) / FUTURES)]);
}

interface Backlog {
  atMost: number;
  /** Of the covered defects that are open today, in days. */
  ages: number[];
  /** The rule's share of the defects `expected` on each day. */
  share: number;
  expected: number[];
  fixTime: FixTime;
}

/** Beyond this many in a day, one draw stands for several defects. */
const MOST_DRAWS_A_DAY = 50;

function simulate({ atMost, ages, share, expected, fixTime }: Backlog, random: Random): boolean[] {
  const fixedOn = new Float64Array(FURTHEST_DAYS + 2);
  const dayOf = (time: number): number => clamp(Math.ceil(time), 1, FURTHEST_DAYS + 1);
  const gap = (): number => -Math.log(random());
  for (const age of ages) fixedOn[dayOf(fixTime(age, random))]++;
  const holds = [ages.length <= atMost];
  let [open, untilNext] = [ages.length, gap()];
  for (let day = 1; day <= FURTHEST_DAYS; day++) {
    const draws = Math.min(MOST_DRAWS_A_DAY, share * expected[day - 1]);
    for (; untilNext < draws; untilNext += gap()) {
      const defects = Math.round((share * expected[day - 1]) / draws);
      open += defects;
      fixedOn[dayOf(day - 1 + untilNext / draws + fixTime(0, random))] += defects;
    }
    untilNext -= draws;
    open -= fixedOn[day];
    holds.push(open <= atMost);
  }
  return holds;
}
