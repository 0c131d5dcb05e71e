// Issues move in sets of up to thousands, so their table is read and written with set-based SQL rather than entities.
import type { EntityManager } from 'typeorm';
import { queryPrepared } from '../../platform/database/prepared.js';
import type { IssueRow, StoredIssue } from './stored-issue.js';

export const CHUNK_SIZE = 2000;
export const STORED_COLUMNS =
  'id, source_id AS "sourceId", tracker, tracked, imported, counts_by_hand AS "countsByHand"';

export function* chunksOf<Item>(items: Item[]): Generator<Item[]> {
  for (let start = 0; start < items.length; start += CHUNK_SIZE) yield items.slice(start, start + CHUNK_SIZE);
}

/** All of a project's, or those written after one of its revisions. */
export async function issueIdsOf(manager: EntityManager, projectId: string, afterRevision = -1): Promise<string[]> {
  const query = 'SELECT id FROM issues WHERE project_id = $1 AND revision > $2';
  return (await manager.query<{ id: string }[]>(query, [projectId, afterRevision])).map(({ id }) => id);
}

export function loadIssues(manager: EntityManager, ids: string[]): Promise<StoredIssue[]> {
  return manager.query<StoredIssue[]>(`SELECT ${STORED_COLUMNS} FROM issues WHERE id = ANY($1)`, [ids]);
}

export async function deleteIssues(manager: EntityManager, ids: string[]): Promise<void> {
  await manager.query('DELETE FROM issues WHERE id = ANY($1)', [ids]);
}

const WRITTEN = `source_id, tracker, tracked, imported, counts_by_hand, revision,
  external_id, handle, key, title, found_at, resolved_at, open, severity, left_out, tags`;

const UPSERT = `
  INSERT INTO issues (id, project_id, ${WRITTEN})
  SELECT id, $1, "sourceId", tracker, tracked, imported, "countsByHand", $2, "externalId", handle, key, title,
    to_timestamp("foundAt" / 1000), to_timestamp("resolvedAt" / 1000), open, severity, "leftOut", tags
  FROM jsonb_to_recordset($3) AS given (id uuid, "sourceId" uuid, tracker text, tracked jsonb, imported jsonb, "countsByHand" boolean,
    "externalId" text, handle text, key text, title text, "foundAt" float8, "resolvedAt" float8, open boolean, severity text,
    "leftOut" text, tags text[])
  ON CONFLICT (id) DO UPDATE SET (${WRITTEN}) = (${WRITTEN.replace(/\w+/g, 'excluded.$&')})`;

export async function writeIssues(
  manager: EntityManager,
  project: { id: string; revision: number },
  rows: IssueRow[],
): Promise<void> {
  for (const chunk of chunksOf(rows))
    await queryPrepared(manager, UPSERT, [project.id, project.revision, JSON.stringify(chunk)]);
}
