import { createHash, randomUUID } from 'node:crypto';
import { DAY_MS, MINUTE_MS } from '../../core/time.js';
import type { Page } from './apis/tracker-api.js';
import { SyncError, UnconfirmedDeletions } from './sync-error.js';
import type { Progress } from './sync.schemas.js';

/** Searches lag behind writes, and two clocks never quite agree. */
const OVERLAP_MS = 15 * MINUTE_MS;
const FULL_PASS_EVERY_MS = DAY_MS;
const REMEMBERED_PAGES = 20;
const DELETIONS_WITHOUT_DOUBT = 10;
const DOUBTFUL_SHARE = 0.2;

/** Weakest first. */
export const PASS_REQUESTS = ['poll', 'full', 'confirmed'] as const;
export type PassRequest = (typeof PASS_REQUESTS)[number];

/** One walk through the tracker's listing. It is stored with each page, and goes on from there after any break. */
export interface Pass {
  id: string;
  startedAt: number;
  /** Null lists everything, and is followed by a check of what was missing. */
  since: number | null;
  deletionsConfirmed: boolean;
  stage: 'listing' | 'listed' | 'checking' | 'done';
  cursor: string | null;
  recentPages: string[];
  unreadable: number;
  firstProblem: string | null;
  progress: Progress;
}

interface Past {
  requested: PassRequest | null;
  syncedAt: Date | null;
  fullySyncedAt: Date | null;
}

export function newPass({ requested, syncedAt, fullySyncedAt }: Past, now: number): Pass {
  const fullIsDue = (requested ?? 'poll') !== 'poll' || now - (fullySyncedAt?.getTime() ?? 0) >= FULL_PASS_EVERY_MS;
  const since = syncedAt && !fullIsDue ? syncedAt.getTime() - OVERLAP_MS : null;
  const kind = since !== null ? 'poll' : syncedAt ? 'full' : 'backfill';
  return {
    id: randomUUID(),
    startedAt: now,
    since,
    deletionsConfirmed: requested === 'confirmed',
    stage: 'listing',
    cursor: null,
    recentPages: [],
    unreadable: 0,
    firstProblem: null,
    progress: { pass: kind, fetched: 0, total: null, deleted: 0, unconfirmedDeletions: 0 },
  };
}

export function afterPage(pass: Pass, { ids, events, problems, next, total }: Page): Pass {
  const mark = createHash('sha256')
    .update(JSON.stringify(ids.length > 0 ? ids : next))
    .digest('base64url');
  if (next !== null && (next === pass.cursor || pass.recentPages.includes(mark)))
    throw new SyncError('The tracker sent the same page again, so its listing would never end.');
  const nextStage = pass.since === null ? 'listed' : 'done';
  return {
    ...pass,
    stage: next === null ? nextStage : 'listing',
    cursor: next,
    recentPages: [...pass.recentPages, mark].slice(-REMEMBERED_PAGES),
    unreadable: pass.unreadable + problems.length,
    firstProblem: pass.firstProblem ?? problems.at(0) ?? null,
    progress: { ...pass.progress, fetched: pass.progress.fetched + events.length, total },
  };
}

/** A lost permission looks like deletion, down to the 404 for each issue. So a large loss waits for a person's word. */
export function afterListing(pass: Pass, missing: number): Pass {
  const { fetched } = pass.progress;
  if (fetched === 0 && pass.unreadable > 0)
    throw new SyncError(`No issue could be read. The first is ${pass.firstProblem}`);
  const isLarge =
    fetched === 0 || (missing > DELETIONS_WITHOUT_DOUBT && missing > DOUBTFUL_SHARE * (fetched + missing));
  if (missing > 0 && isLarge && !pass.deletionsConfirmed) throw new UnconfirmedDeletions(missing, fetched + missing);
  return { ...pass, stage: 'checking' };
}

export function warningOf({ unreadable, firstProblem, since, progress }: Pass): string | null {
  if (unreadable > 0) return `${unreadable} of the issues could not be read. The first is ${firstProblem}`;
  return since === null && progress.fetched === 0
    ? 'The tracker lists no issues. Check what the credential may see.'
    : null;
}
