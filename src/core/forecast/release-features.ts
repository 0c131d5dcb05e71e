import { countUpTo, sum } from '../numerics/arithmetic.js';
import { countAround, totalOf, type Arrivals } from './arrivals.js';
import { logCount, logSize, trackerFeatures, type Features } from './features.js';
import { precedentsOf, type Precedents } from './precedents.js';
import { reportsIn, type Project, type Sibling } from './project.js';
import { compareVersions, firstDifference } from './versions.js';

const QUARTER = 90;
const UNKNOWN = NaN;

/** The features of a tracker history, with those of its release and of the project's other releases. */
export function releaseFeatures(arrivals: Arrivals, project: Project): Features {
  const own = trackerFeatures(arrivals);
  const { byDate, byReports } = precedentsOf(arrivals, project);
  const level = levelOf(own.level, countAround(arrivals, arrivals.end, QUARTER), byDate ?? byReports);
  // As a logarithm, the defects of a quarter at that rate.
  const usual = level + Math.log(QUARTER);
  const against = (precedents: Precedents | null): number[] =>
    precedents
      ? [...precedents.counts.map((count) => count - usual), ...precedents.shape]
      : new Array<number>(PRECEDENT_FEATURES).fill(UNKNOWN);
  const values = [...own.values, logSize(Math.exp(usual)), Number(own.fallen), ...dateFeatures(arrivals, project)];
  if (project.others.length === 0) return { ...own, values: [...values, project.scope] };
  const precedents = [byDate, byReports].flatMap((each) => [Number(each !== null), ...against(each)]);
  values.push(own.level - level, ...precedents, ...projectFeatures(arrivals, project, usual));
  return { ...own, level, values };
}

const PRECEDENT_FEATURES = 13;

/** With few reports of its own, a release starts from what came next for earlier ones. */
function levelOf(own: number, recentCount: number, precedents: Precedents | null): number {
  if (!precedents) return own;
  const share = 0.5 / (1 + recentCount / 10);
  return (1 - share) * own + share * (precedents.counts[0] - Math.log(QUARTER));
}

function dateFeatures(arrivals: Arrivals, { own: { version, releasedAt } }: Project): number[] {
  const kind = version
    ? [version.isPatch, version.isPreRelease, version.numbers.slice(1).every((number) => number === 0)].map(Number)
    : [UNKNOWN, 0, 0];
  if (releasedAt === null) return [...kind, 0, UNKNOWN, 0, 0, UNKNOWN];
  const since = totalOf({ batches: arrivals.batches.filter(({ to }) => to - arrivals.end > releasedAt) });
  return [
    ...kind,
    1,
    Math.asinh(releasedAt / 15),
    releasedAt > -1 ? 1 : Math.exp(releasedAt / 20),
    Math.asinh(Math.max(0, releasedAt) / 15),
    (since + 0.5) / (totalOf(arrivals) + 1),
  ];
}

/** How busy the project is, how often it ships, and whether users have newer releases to move to. */
function projectFeatures(arrivals: Arrivals, { own, others, observedUntil: end }: Project, usual: number): number[] {
  const begunAt = own.releasedAt ?? Math.min(arrivals.start - arrivals.end, 0);
  const isNewer = (other: Sibling): boolean =>
    own.version && other.version ? compareVersions(other.version, own.version) > 0 : other.begunAt > begunAt;
  const newer = others.filter(isNewer);
  const older = others.filter((other) => !isNewer(other));
  const sameLine = newer.filter(({ version }) => version && own.version && firstDifference(version, own.version) >= 2);
  const lately = (releases: Sibling[], days: number): number =>
    logCount((reportsIn(releases, end - days, end) * QUARTER) / days);
  const starts = others.map((other) => other.begunAt);
  const cadence = (end - starts[Math.max(0, starts.length - 8)] + 30) / Math.min(8, starts.length);
  const shipped = newer.flatMap(({ releasedAt }) => releasedAt ?? []).filter((time) => time > begunAt);
  const sinceFirst = (times: number[]): number => (times.length > 0 ? Math.asinh(-times[0] / 20) + 2 : -1);
  return [
    Math.log1p(others.length),
    lately(others, QUARTER) - usual,
    lately(others, 30) - lately(others, QUARTER),
    lately(others, QUARTER) - lately(others, 365),
    Math.max(logCount(0), ...older.map((other) => lately([other], QUARTER))) - usual,
    lately(older.slice(-2), QUARTER) - usual,
    lately(older, 45) - usual,
    lately(newer, 45) - usual,
    lately(sameLine, 45) - usual,
    Math.log(Math.max(1, cadence)),
    Math.log1p(newer.length),
    Math.log1p(sum(newer.map((other) => Number(other.begunAt > begunAt)))),
    sinceFirst(shipped),
    sinceFirst(sameLine.map((other) => other.begunAt)),
    Math.log1p(Math.max(0, begunAt - (starts[countUpTo(starts, begunAt) - 1] ?? begunAt - cadence))),
  ];
}
