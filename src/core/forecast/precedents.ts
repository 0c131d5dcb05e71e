import { countUpTo, sum } from '../numerics/arithmetic.js';
import { totalOf, type Arrivals } from './arrivals.js';
import { logCount } from './features.js';
import { reportsIn, type Project, type Release, type Sibling } from './project.js';

/** What came next for other releases when they stood where this one does. Counts are logarithms. */
export interface Precedents {
  /** Estimates of this release's reports. The first is the typical count of the next quarter. */
  counts: number[];
  /** How the reports changed over time, how much the releases differ, and how many there are. */
  shape: number[];
}

const QUARTER = 90;

/** A release is a precedent once it has been observed for this many days past the point. */
const LEAST_DAYS = 20;

/** Releases without dates are matched at their tenth report, or at the latest that this one has. */
const MATCHING_REPORT = 10;

export function precedentsOf(arrivals: Arrivals, project: Project): Record<'byDate' | 'byReports', Precedents | null> {
  const { releasedAt } = project.own;
  const rank = Math.max(1, Math.min(MATCHING_REPORT, Math.floor(totalOf(arrivals))));
  let short = rank;
  const sinceRank = arrivals.end - (arrivals.batches.find(({ count }) => (short -= count) <= 0)?.to ?? arrivals.end);
  // Before shipping, what matters most is what follows ship day.
  const [age, lead] = [Math.max(0, -(releasedAt ?? 0)), Math.max(0, releasedAt ?? 0)];
  return {
    byDate: releasedAt === null ? null : compare(arrivals, project, lead, (other) => (other.releasedAt ?? NaN) + age),
    byReports: compare(arrivals, project, 0, (other) => other.found[rank - 1] + sinceRank),
  };
}

/** `pointOf` gives the time at which another release stood where this one will after `lead` days, or NaN. */
function compare(
  arrivals: Arrivals,
  { own, others, observedUntil }: Project,
  lead: number,
  pointOf: (other: Sibling) => number,
): Precedents | null {
  const usable = others.filter((other) => pointOf(other) + LEAST_DAYS <= observedUntil);
  if (usable.length === 0) return null;
  const ownRecent = totalOf({ batches: arrivals.batches.filter(({ to }) => to > arrivals.end - 60) });
  const ownTotal = logCount(totalOf(arrivals));
  const projectAt = (time: number): number => logCount(reportsIn(others, time - 180, time) + 5);
  const cases = usable.map((other, index) => {
    const point = pointOf(other);
    const next = (days: number): number => {
      const seen = Math.min(days, observedUntil - point);
      // Reports fade, so the part of a window that is not yet seen adds less than its share.
      return logCount(reportsIn([other], point, point + seen) * (days / seen) ** 0.6);
    };
    const recency = 0.85 ** (usable.length - 1 - index);
    return {
      weight: recency * likeness(own, other) * Math.min(1, (observedUntil - point) / QUARTER),
      month: next(30),
      quarter: next(QUARTER),
      year: next(365),
      recent: logCount(reportsIn([other], point - lead - 60, point - lead)),
      total: logCount(countUpTo(other.found, point - lead)),
      project: projectAt(point),
    };
  });
  type Case = (typeof cases)[number];
  const mean = (valueOf: (each: Case) => number, weightOf = (each: Case): number => each.weight): number =>
    sum(cases.map((each) => weightOf(each) * valueOf(each))) / sum(cases.map(weightOf));
  const spread = (valueOf: (each: Case) => number): number =>
    Math.sqrt(Math.max(0, mean((each) => valueOf(each) ** 2) - mean(valueOf) ** 2));
  const typical = mean(({ quarter }) => quarter);
  const growth = ({ quarter, recent }: Case): number => quarter - recent;
  const nearness = ({ weight, recent, total }: Case): number =>
    weight / (0.3 + (recent - logCount(ownRecent)) ** 2 + (total - ownTotal) ** 2) ** 1.5;
  return {
    counts: [
      typical,
      Math.log(mean(({ quarter }) => Math.exp(quarter))),
      mean(({ quarter }) => quarter, nearness),
      logCount(ownRecent) + mean(growth),
      logCount(ownRecent) + mean(growth, nearness),
      typical + projectAt(observedUntil) - mean(({ project }) => project),
    ],
    shape: [
      mean(growth),
      ownTotal - mean(({ total }) => total),
      mean(({ month }) => month) - typical,
      mean(({ year }) => year) - typical,
      spread(({ quarter }) => quarter),
      spread(growth),
      Math.log(sum(cases.map(({ weight }) => weight))),
    ],
  };
}

/** A patch tells little of a feature release, and a beta little of either. */
function likeness({ version: a }: Release, { version: b }: Release): number {
  if (!a || !b) return a === b ? 1 : 0.2;
  return (a.isPatch === b.isPatch ? 1 : 0.15) * (a.isPreRelease === b.isPreRelease ? 1 : 0.2);
}
