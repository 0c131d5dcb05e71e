// What each import said of each issue. An issue's imported part is these rows folded in order, so an import can be undone.
import type { EntityManager } from 'typeorm';
import { withRow, type ImportedPart } from '../../core/defects/issue-record.js';
import { queryPrepared } from '../../platform/database/prepared.js';
import { IssueEdits } from '../issues/issue-edits.js';
import { chunksOf, deleteIssues, loadIssues } from '../issues/issue-table.js';
import type { ProjectChange } from '../projects/project-changes.js';

export interface ImportRow {
  position: number;
  issueId: string;
  part: ImportedPart;
}

export async function writeImportRows(manager: EntityManager, importId: string, rows: ImportRow[]): Promise<void> {
  if (rows.length === 0) return;
  await queryPrepared(
    manager,
    `INSERT INTO import_rows (import_id, position, issue_id, part)
     SELECT $1, * FROM jsonb_to_recordset($2) AS given (position integer, "issueId" uuid, part jsonb)`,
    [importId, JSON.stringify(rows)],
  );
}

export async function moveImportRows(manager: EntityManager, fromIssueId: string, toIssueId: string): Promise<void> {
  await manager.query('UPDATE import_rows SET issue_id = $2 WHERE issue_id = $1', [fromIssueId, toIssueId]);
}

export async function issueIdsOfImport(manager: EntityManager, importId: string): Promise<string[]> {
  const rows = await manager.query<{ id: string }[]>(
    'SELECT DISTINCT issue_id AS id FROM import_rows WHERE import_id = $1',
    [importId],
  );
  return rows.map(({ id }) => id);
}

async function foldedParts(manager: EntityManager, issueIds: string[]): Promise<Map<string, ImportedPart>> {
  const rows = await manager.query<Omit<ImportRow, 'position'>[]>(
    `SELECT issue_id AS "issueId", part FROM import_rows JOIN imports ON imports.id = import_id
     WHERE issue_id = ANY($1) ORDER BY imports.position, import_rows.position`,
    [issueIds],
  );
  const parts = new Map<string, ImportedPart>();
  for (const { issueId, part } of rows) parts.set(issueId, withRow(parts.get(issueId) ?? null, part));
  return parts;
}

/** Brings issues into line with their import rows. One that is left with no origin is deleted. */
export async function refoldIssues(change: ProjectChange, issueIds: string[]): Promise<void> {
  for (const chunk of chunksOf(issueIds)) {
    const parts = await foldedParts(change.manager, chunk);
    const edits = await IssueEdits.open(change);
    const orphans: string[] = [];
    for (const issue of await loadIssues(change.manager, chunk)) {
      const imported = parts.get(issue.id) ?? null;
      if (imported || issue.tracked) edits.edit(issue, { imported });
      else orphans.push(issue.id);
    }
    await edits.save();
    await deleteIssues(change.manager, orphans);
  }
}
