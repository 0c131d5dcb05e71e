import type { Warning } from '../../core/warning.js';
import type { ReleaseEntity } from '../releases/release.entity.js';
import { isStale } from '../releases/staleness.js';
import type { Health } from '../sources/source.schemas.js';

export type Freshness = Pick<ReleaseEntity, 'dataRevision' | 'fittedRevision' | 'nextRefitAt' | 'fitError'>;

/** A source that has never sent anything is not among them: the history then ends where the imports do. */
const UNSOUND: Health['status'][] = ['failing', 'silent', 'syncing'];

export const NOT_YET_JUDGED = 'The release has not been judged yet.';

export const CONTEXT_DOUBT: Warning = {
  code: 'stale-estimate',
  message: "The project's defects have changed since the verdict, and a new one is due.",
};

export function sourceDoubts(sources: { name: string; health: Health }[]): Warning[] {
  return sources
    .filter(({ health }) => UNSOUND.includes(health.status))
    .map(({ name, health: { status, reason } }) => ({
      code: `source-${status}`,
      message: `Defects may be missing, because the source "${name}" is ${status}. ${reason}`,
    }));
}

/** None if the assessment made at `revision` is of the release as it is now. */
export function stalenessDoubts(release: Freshness, revision: number | null, now: number): Warning[] {
  if (revision !== null && revision >= release.dataRevision && !isStale(release, now)) return [];
  if (release.fitError) return [{ code: 'fit-failed', message: `The latest estimate failed: ${release.fitError}` }];
  const message = revision === null ? NOT_YET_JUDGED : 'The estimate is older than the data, and a new one is due.';
  return [{ code: 'stale-estimate', message }];
}
