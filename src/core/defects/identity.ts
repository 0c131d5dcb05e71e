import { HOUR_MS, MINUTE_MS, SECOND_MS } from '../time.js';
import type { IssueSnapshot } from './issue.js';

/** What tells one issue from another. */
export interface Identity extends Pick<IssueSnapshot, 'externalId' | 'key' | 'title' | 'createdAt'> {
  /** Both null for what only files have shown. The source is also null once it is deleted. */
  sourceId: string | null;
  tracker: string | null;
  formerKeys?: string[];
}

// A file may give only the day, and in any time zone.
const CREATION_TOLERANCE_MS = 38 * HOUR_MS;

const isBareNumber = (key: string): boolean => /^#?\d+$/.test(key);
const createdTogether = (a: Pick<Identity, 'createdAt'>, b: Pick<Identity, 'createdAt'>): boolean =>
  Math.abs(a.createdAt - b.createdAt) <= CREATION_TOLERANCE_MS;
const sameSource = (a: Identity, b: Identity): boolean => a.sourceId !== null && a.sourceId === b.sourceId;

/** Keys that could name one issue share a handle: `22` for `KT-22`, `acme/app#22` and `0022`. */
export function handleOf(key: string): string {
  return /(?:^|[#-])0*(\d+)$/.exec(key)?.[1] ?? key.toLowerCase();
}

export function minuteOf({ createdAt }: Pick<Identity, 'createdAt'>): number {
  return Math.floor(createdAt / MINUTE_MS) * MINUTE_MS;
}

/** Hand-kept sheets each count from 1, so a number with another title and another date is another issue. */
export function isNumberReused(a: Pick<Identity, 'key' | 'title' | 'createdAt'>, b: typeof a): boolean {
  const isNumbered = [a, b].some(({ key }) => key && isBareNumber(key));
  return isNumbered && Boolean(a.title && b.title) && a.title !== b.title && !createdTogether(a, b);
}

function spelledAlike(a: string, b: string): boolean {
  return isBareNumber(a) && isBareNumber(b) ? handleOf(a) === handleOf(b) : a.toLowerCase() === b.toLowerCase();
}

/** An id is unique only within one server of one tracker, so from elsewhere it needs the creation time too. */
function sameId(seen: Identity, known: Identity): boolean {
  if (!seen.externalId || seen.externalId !== known.externalId) return false;
  if (sameSource(seen, known)) return true;
  if (seen.tracker && known.tracker) return seen.tracker === known.tracker && seen.createdAt === known.createdAt;
  return createdTogether(seen, known);
}

function sameKey(seen: Identity, known: Identity): boolean {
  const { key } = seen;
  if (!key || ![known.key, ...(known.formerKeys ?? [])].some((other) => other && spelledAlike(key, other)))
    return false;
  if (!seen.tracker && !known.tracker) return !isNumberReused(seen, known);
  if (!seen.tracker || !known.tracker) return true;
  if (seen.tracker === known.tracker && seen.externalId && known.externalId && seen.externalId !== known.externalId)
    return false;
  return sameSource(seen, known) || !isBareNumber(key) || createdTogether(seen, known);
}

/** Whether a file's bare number can stand for the other's full key. */
function sameNumber(seen: Identity, known: Identity, hasOneSource: boolean): boolean {
  if (!seen.key || !known.key || isBareNumber(seen.key) === isBareNumber(known.key)) return false;
  const [bare, fullKey] = isBareNumber(seen.key) ? [seen, known.key] : [known, seen.key];
  if (bare.tracker || handleOf(seen.key) !== handleOf(known.key)) return false;
  if (!seen.tracker && !known.tracker && isNumberReused(seen, known)) return false;
  // Trackers that write `#22` export bare numbers. Those that write `KT-22` do not, so that takes more proof.
  return createdTogether(seen, known) || (hasOneSource && fullKey.includes('#'));
}

/** The issue that `seen` names by id or key. */
export function findByName<Known extends Identity>(
  seen: Identity,
  candidates: Known[],
  hasOneSource: boolean,
): Known | undefined {
  const distance = (known: Known): number => Math.abs(known.createdAt - seen.createdAt);
  const nearestFirst = candidates.toSorted((a, b) => distance(a) - distance(b));
  const named = nearestFirst.find((known) => sameId(seen, known)) ?? nearestFirst.find((known) => sameKey(seen, known));
  if (named) return named;
  const numbered = nearestFirst.filter((known) => sameNumber(seen, known, hasOneSource));
  return numbered.length === 1 ? numbered[0] : numbered.find((known) => createdTogether(seen, known));
}

export function isNameless({ externalId, key }: Pick<Identity, 'externalId' | 'key'>): boolean {
  return !externalId && !key;
}

/** For two issues of one minute and title: whether their seconds agree, or one of them has none. */
export function sameMoment(a: Identity, b: Identity): boolean {
  const [first, second] = [a, b].map((issue) => Math.floor((issue.createdAt - minuteOf(issue)) / SECOND_MS));
  return first === second || (Boolean(a.title) && (first === 0 || second === 0));
}
