import { z } from 'zod';
import { parseInput } from '../input-error.js';
import { DAY_MS } from '../time.js';
import { readInstant } from '../timeline.js';
import { seriesOf } from './versions.js';

const releaseFields = { version: z.string().optional(), releaseDate: z.string().optional() };

export const contextSchema = z.strictObject({
  campaign: z.boolean().optional(),
  wholeProject: z.boolean().optional(),
  ...releaseFields,
  otherReleases: z.array(z.strictObject({ ...releaseFields, found: z.array(z.string()) })).optional(),
});

/** What is known of a history besides its defects. Dates and times are ISO 8601. */
export interface Context {
  /** A body of code under steady test: the question is what that testing would still find. */
  campaign?: boolean;
  /** The history spans a product's releases, so it need not fade as one release does. */
  wholeProject?: boolean;
  version?: string;
  /** When it shipped, or is planned to. */
  releaseDate?: string;
  /** The project's other releases, in any order. */
  otherReleases?: { version?: string; releaseDate?: string; found: string[] }[];
}

/** Times are in epoch milliseconds. */
export interface OtherRelease {
  version: string | null;
  releasedAt: number | null;
  /** Ascending. */
  found: number[];
}

export interface ParsedContext extends Omit<OtherRelease, 'found'> {
  campaign: boolean;
  wholeProject: boolean;
  others: OtherRelease[];
}

export const NO_CONTEXT: ParsedContext = {
  campaign: false,
  wholeProject: false,
  version: null,
  releasedAt: null,
  others: [],
};

export function parseContext(input: Context = {}): ParsedContext {
  const { context } = parseInput(z.object({ context: contextSchema }), { context: input });
  const releaseOf = ({ version, releaseDate }: Context, path: string): Omit<OtherRelease, 'found'> => ({
    version: version ?? null,
    releasedAt: releaseDate === undefined ? null : readInstant(`${path}.releaseDate`, releaseDate),
  });
  const others = (context.otherReleases ?? []).map((other, index) => {
    const path = `context.otherReleases[${index}]`;
    const found = other.found.map((text) => readInstant(`${path}.found`, text)).sort((a, b) => a - b);
    return { ...releaseOf(other, path), found };
  });
  const { campaign = false, wholeProject = false } = context;
  return { campaign, wholeProject, ...releaseOf(context, 'context'), others };
}

/** Looking back, a release date counts as planned from this many days before it. */
export const NOTICE_DAYS = 30;

/** The context without the release dates that nobody knew at `instant`. The forecast itself ignores later reports. */
export function contextKnownAt(context: ParsedContext, instant: number): ParsedContext {
  const known = <Release extends Pick<OtherRelease, 'releasedAt'>>(release: Release): Release =>
    (release.releasedAt ?? instant) > instant + NOTICE_DAYS * DAY_MS ? { ...release, releasedAt: null } : release;
  return { ...known(context), others: context.others.map(known) };
}

/** The forecast goes by this many other releases: those that began last. */
export const MOST_OTHER_RELEASES = 20;

/** A release begins on its date, or without one at its first report. */
export function beginningOf({ releasedAt, found }: OtherRelease): number {
  return releasedAt ?? found.at(0) ?? Infinity;
}

const FEWEST_IN_SERIES = 3;

/** A tracker's versions may also name sprints and side products, whose few reports would flatter a release. */
function ofSameSeries(others: OtherRelease[], version: string | null): OtherRelease[] {
  const series = seriesOf(version);
  if (series === null) return others;
  const alike = others.filter((other) => seriesOf(other.version) === series);
  return alike.length < FEWEST_IN_SERIES
    ? others
    : others.filter((other) => (seriesOf(other.version) ?? series) === series);
}

/** The other releases that the forecast goes by at `instant`, oldest first, with the reports that they had by then. */
export function othersAt(context: ParsedContext, instant: number): OtherRelease[] {
  const begun = contextKnownAt(context, instant).others.filter(
    ({ releasedAt, found }) => releasedAt !== null || found[0] <= instant,
  );
  return ofSameSeries(begun, context.version)
    .sort((a, b) => beginningOf(a) - beginningOf(b) || (a.version ?? '').localeCompare(b.version ?? '', 'en'))
    .slice(-MOST_OTHER_RELEASES)
    .map((other) => ({ ...other, found: other.found.filter((time) => time <= instant) }));
}

/** Those of them that had been out for `days` at `instant`. */
export function earlierReleases(context: ParsedContext, instant: number, days: number): OtherRelease[] {
  return othersAt(context, instant).filter((other) => beginningOf(other) + days * DAY_MS <= instant);
}
