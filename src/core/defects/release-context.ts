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
