import { isDeepStrictEqual } from 'node:util';
import { createClassifier } from '../../core/defects/rules.js';
import { together } from '../../platform/database/together.js';
import type { ProjectChange } from '../projects/project-changes.js';
import { loadScopes, markHoldersStale, type ReleaseScope } from '../releases/staleness.js';
import { writeIssues } from './issue-table.js';
import { rowOf, type IssueRow, type StoredIssue } from './stored-issue.js';

/** The columns that an estimate depends on; null for what is not a defect. */
function evidenceOf({ leftOut, foundAt, resolvedAt, open, tags }: IssueRow): Pick<IssueRow, 'foundAt' | 'tags'> | null {
  const evidence = { foundAt, resolvedAt, open, tags };
  return leftOut === null ? evidence : null;
}

/** Changes to issues, gathered so that they are written together and mark just the releases that they affect. */
export class IssueEdits {
  /** Each edited issue, with a copy of what is stored: null for a new one. */
  private readonly originals = new Map<StoredIssue, StoredIssue | null>();

  private constructor(
    private readonly change: ProjectChange,
    private readonly releases: ReleaseScope[],
  ) {}

  /** Reads ahead what `save` needs, which then takes one round trip. */
  static async open(change: ProjectChange): Promise<IssueEdits> {
    return new IssueEdits(change, await loadScopes(change));
  }

  add(issue: StoredIssue): void {
    this.originals.set(issue, null);
  }

  /** Whether that changed anything. */
  edit(issue: StoredIssue, fields: Partial<StoredIssue>): boolean {
    const names = Object.keys(fields) as (keyof StoredIssue)[];
    if (names.every((name) => isDeepStrictEqual(issue[name], fields[name]))) return false;
    if (!this.originals.has(issue)) this.originals.set(issue, { ...issue });
    Object.assign(issue, fields);
    return true;
  }

  async save(): Promise<void> {
    const { change, releases } = this;
    const classify = createClassifier(change.project.defectRules);
    const edits = [...this.originals].map(([issue, original]) => ({ row: rowOf(issue, classify), original }));
    const affected = edits.flatMap(({ row, original }) => {
      const [before, after] = [original && evidenceOf(rowOf(original, classify)), evidenceOf(row)];
      return isDeepStrictEqual(before, after) ? [] : [before, after].filter((defect) => defect !== null);
    });
    const rows = edits.map(({ row }) => row);
    await together(markHoldersStale(change, releases, affected), writeIssues(change.manager, change.project, rows));
  }
}
