import { countUpTo, sum } from '../numerics/arithmetic.js';
import { DAY_MS } from '../time.js';
import { othersAt, type ParsedContext } from './context.js';
import { readVersion, type Version } from './versions.js';

/** Times are in days from now, so the past is below 0. */
export interface Release {
  version: Version | null;
  releasedAt: number | null;
}

export interface Sibling extends Release {
  /** Its date, or without one its first report. */
  begunAt: number;
  found: number[];
}

/** A context as the forecast reads it. */
export interface Project {
  own: Release;
  /** Oldest first. */
  others: Sibling[];
  /** 1 for one release, -1 for a whole project, and 0 where that is not known. */
  scope: number;
  /** When the others' reports end: now, except in a forecast that is imagined on a later day. */
  observedUntil: number;
}

export function projectAt(context: ParsedContext, now: number): Project {
  if (context.wholeProject)
    return { own: { version: null, releasedAt: null }, others: [], scope: -1, observedUntil: 0 };
  const daysOf = (instant: number): number => (instant - now) / DAY_MS;
  const releaseOf = ({ version, releasedAt }: Pick<ParsedContext, 'version' | 'releasedAt'>): Release => ({
    version: readVersion(version),
    releasedAt: releasedAt === null ? null : daysOf(releasedAt),
  });
  const others = othersAt(context, now).map((other) => {
    const [release, found] = [releaseOf(other), other.found.map(daysOf)];
    return { ...release, found, begunAt: release.releasedAt ?? found[0] };
  });
  const isRelease = context.version !== null || context.releasedAt !== null || others.length > 0;
  return { own: releaseOf(context), others, scope: Number(isRelease), observedUntil: 0 };
}

/** The same project seen from `delay` days later, with nothing more known of the other releases. */
export function projectAfter({ own, others, scope, observedUntil }: Project, delay: number): Project {
  const moved = <Each extends Release>(release: Each): Each => ({
    ...release,
    releasedAt: release.releasedAt === null ? null : release.releasedAt - delay,
  });
  return {
    own: moved(own),
    others: others.map((other) => ({
      ...moved(other),
      begunAt: other.begunAt - delay,
      found: other.found.map((time) => time - delay),
    })),
    scope,
    observedUntil: observedUntil - delay,
  };
}

export function reportsIn(releases: Sibling[], from: number, to: number): number {
  return sum(releases.map(({ found }) => countUpTo(found, to) - countUpTo(found, from)));
}
