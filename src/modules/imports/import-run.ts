import { isDeepStrictEqual } from 'node:util';
import type { EntityManager } from 'typeorm';
import type { Identity } from '../../core/defects/identity.js';
import { withRow, type ImportedPart } from '../../core/defects/issue-record.js';
import { createClassifier } from '../../core/defects/rules.js';
import { together } from '../../platform/database/together.js';
import { indexOfCandidates } from '../issues/candidates.js';
import { chunksOf, deleteIssues, STORED_COLUMNS, writeIssues } from '../issues/issue-table.js';
import { identityOf, newIssue, rowOf, type IssueRow, type StoredIssue } from '../issues/stored-issue.js';
import { lockProject, type LockedProject } from '../projects/project-changes.js';
import { markAllStale } from '../releases/staleness.js';
import { moveImportRows, refoldIssues, writeImportRows, type ImportRow } from './import-rows.js';

interface Paired {
  issues: IssueRow[];
  rows: ImportRow[];
}

/**
 * Stores a file's rows in one transaction without holding up webhooks. New issues, the bulk of the work, go in while the
 * project is unlocked; `finish` then locks it, merges those that a tracker added meanwhile, and updates the known ones.
 */
export class ImportRun {
  private readonly added = new Set<string>();
  private readonly outdated = new Set<string>();
  private readonly paired = new Set<string>();
  private position = 0;
  private unwritten: Paired = { issues: [], rows: [] };
  private writing = Promise.resolve();

  constructor(
    private readonly manager: EntityManager,
    private readonly project: LockedProject,
    private readonly importId: string,
  ) {}

  /** Pairs these rows with issues while PostgreSQL writes the ones before. No file has one issue in two rows. */
  async add(parts: ImportedPart[]): Promise<void> {
    const [writtenBefore, pairing] = [this.writing, this.pair(parts)];
    this.writing = this.write(this.unwritten);
    // The next call waits for it and meets its failure, so that PostgreSQL never idles between two.
    this.writing.catch(() => undefined);
    [, this.unwritten] = await together(writtenBefore, pairing);
  }

  async finish(): Promise<{ added: number; updated: number }> {
    await together(this.writing, this.write(this.unwritten));
    const change = await lockProject(this.manager, this.project.id);
    const rivals = await this.manager.query<StoredIssue[]>(
      `SELECT ${STORED_COLUMNS} FROM issues WHERE project_id = $1 AND revision > $2 AND imported IS NULL`,
      [this.project.id, this.project.revision],
    );
    for (const chunk of chunksOf(rivals.filter(({ id }) => !this.paired.has(id)))) await this.yieldTo(chunk);
    await refoldIssues(change, [...this.outdated]);
    // An import moves the end of observation, and so affects even releases that gain no defect.
    await markAllStale(change);
    return { added: this.added.size, updated: this.outdated.size };
  }

  private async pair(parts: ImportedPart[]): Promise<Paired> {
    const identities = parts.map(({ snapshot }): Identity => ({ sourceId: null, tracker: null, ...snapshot }));
    const index = await indexOfCandidates(this.manager, this.project, identities);
    const newIssues: StoredIssue[] = [];
    const rows = parts.map((part, place) => {
      let issue = index.find(identities[place], ({ id }) => this.paired.has(id));
      if (!issue) {
        newIssues.push((issue = newIssue(part)));
        this.added.add(issue.id);
      } else if (!isDeepStrictEqual(withRow(issue.imported, part).snapshot, issue.imported?.snapshot)) {
        this.outdated.add(issue.id);
      }
      this.paired.add(issue.id);
      return { position: this.position++, issueId: issue.id, part };
    });
    const classify = createClassifier(this.project.defectRules);
    return { issues: newIssues.map((issue) => rowOf(issue, classify)), rows };
  }

  private async write({ issues, rows }: Paired): Promise<void> {
    await together(writeIssues(this.manager, this.project, issues), writeImportRows(this.manager, this.importId, rows));
  }

  private async yieldTo(rivals: StoredIssue[]): Promise<void> {
    const index = await indexOfCandidates(this.manager, this.project, rivals.map(identityOf), ({ id }) =>
      this.added.has(id),
    );
    for (const rival of rivals) {
      const twin = index.find(identityOf(rival), ({ id }) => !this.added.has(id));
      if (!twin || !this.added.delete(twin.id)) continue;
      await moveImportRows(this.manager, twin.id, rival.id);
      await deleteIssues(this.manager, [twin.id]);
      this.outdated.add(rival.id);
    }
  }
}
