// A verdict that passes an `escapes` rule rests on the defects of other releases, which do not make its release stale.
// So it keeps the dataRevision of the release `all`, which rises with every change to a defect, and lapses when that does.
import type { EntityManager } from 'typeorm';
import { ALL_RELEASE, type ReleaseEntity } from '../releases/release.entity.js';
import { versionsIn } from '../releases/scope-versions.js';

const revisionOfAll = (projectId: string): string =>
  `(SELECT data_revision FROM releases whole WHERE whole.project_id = ${projectId} AND whole.key = '${ALL_RELEASE}')`;

/** For a query that joins releases and assessments. */
export const CONTEXT_CHANGED = `(context_revision IS NOT NULL AND context_revision < ${revisionOfAll('releases.project_id')})`;

/** Null for a release whose verdict can wait for its daily refit. Read it before the defects. */
export async function contextRevisionOf(manager: EntityManager, release: ReleaseEntity): Promise<number | null> {
  const { projectId, gate, scope, shipped, archived } = release;
  const awaitsDecision = !shipped && !archived && gate.rules.some(({ rule }) => rule === 'escapes');
  if (!awaitsDecision || versionsIn(scope).length === 0) return null;
  const sql = `SELECT ${revisionOfAll('$1')} AS revision`;
  return (await manager.query<{ revision: number | null }[]>(sql, [projectId]))[0].revision;
}
