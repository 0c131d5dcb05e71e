import { startOfDay } from '../as-of.js';
import { NOTICE_DAYS, type Context } from '../forecast/context.js';
import { DAY_MS, isoOf } from '../time.js';

export interface ProjectVersion {
  name: string;
  /** YYYY-MM-DD. */
  releaseDate: string | null;
  /** When each of its defects was reported, in epoch milliseconds. */
  found: number[];
}

export interface ProjectHistory {
  /** One for each `versionKey`. */
  versions: ProjectVersion[];
  /** The project's first report, with or without a version. Null if it has none. */
  beginsAt: number | null;
  timeZone: string;
}

export interface ReleaseFacts extends Pick<Context, 'campaign' | 'wholeProject'> {
  /** The versions that its scope names. */
  versions: string[];
  /** YYYY-MM-DD. It outranks the dates of its versions. */
  releaseDate?: string | null;
}

/** Names with the same key are one version, as they are to a scope. */
export const versionKey = (name: string): string => name.trim().toLowerCase();

/** The context of one release. To look back, pass `knownAt`: later reports, and dates not yet planned, are left out. */
export function releaseContext(release: ReleaseFacts, project: ProjectHistory, knownAt = Infinity): Context {
  const startOf = (day: string): number => startOfDay(day, project.timeZone);
  const dated = (day?: string | null): Pick<Context, 'releaseDate'> =>
    day ? { releaseDate: isoOf(startOf(day)) } : {};
  const known = project.versions.map(({ name, releaseDate, found }) => ({
    name,
    releaseDate: releaseDate && startOf(releaseDate) <= knownAt + NOTICE_DAYS * DAY_MS ? releaseDate : null,
    found: found.filter((time) => time <= knownAt),
  }));

  const ownKeys = new Set(release.versions.map(versionKey));
  const isOwn = ({ name }: ProjectVersion): boolean => ownKeys.has(versionKey(name));
  // A release of several versions, such as 2.0-rc1 and 2.0, ships with the last.
  const last = known
    .filter((version) => isOwn(version) && version.releaseDate)
    .sort((one, other) => (one.releaseDate ?? '').localeCompare(other.releaseDate ?? ''))
    .at(-1);
  const version = last?.name ?? release.versions.at(0);

  // A version from before the history begins would look flawless, and `Trunk` or `master` is no release.
  const isEvidence = ({ name, releaseDate, found }: ProjectVersion): boolean =>
    releaseDate ? startOf(releaseDate) >= (project.beginsAt ?? Infinity) : found.length > 0 && /\d/.test(name);
  const others = release.wholeProject ? [] : known.filter((other) => !isOwn(other) && isEvidence(other));

  return {
    ...(release.campaign && { campaign: true }),
    ...(release.wholeProject && { wholeProject: true }),
    ...(version !== undefined && { version }),
    ...dated(release.releaseDate ?? last?.releaseDate),
    ...(others.length > 0 && {
      otherReleases: others.map(({ name, releaseDate, found }) => ({
        version: name,
        ...dated(releaseDate),
        found: found.map(isoOf),
      })),
    }),
  };
}

const FEWEST_PROJECT_VERSIONS = 3;
/** Versions that all fall within a shorter time are more likely the builds of one release. */
const SHORTEST_PROJECT_DAYS = 180;
const SHARE_OF_ONE_RELEASE = 0.9;

/** Whether the defects found at these times, with these versions, are those of many releases. */
export function spansReleases(versions: Pick<ProjectVersion, 'name' | 'found'>[], found: number[]): boolean {
  const numbered = versions.filter(({ name, found }) => /\d/.test(name) && found.length > 0);
  const first = found.reduce((earliest, time) => Math.min(earliest, time), Infinity);
  return (
    new Set(numbered.map(({ name }) => versionKey(name))).size >= FEWEST_PROJECT_VERSIONS &&
    found.some((time) => time - first >= SHORTEST_PROJECT_DAYS * DAY_MS) &&
    // The export of one release names other versions too, but has its own on nearly every defect.
    numbered.every((version) => version.found.length < SHARE_OF_ONE_RELEASE * found.length)
  );
}
