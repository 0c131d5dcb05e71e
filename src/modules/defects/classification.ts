import { isDeepStrictEqual } from 'node:util';
import { Injectable, NotFoundException } from '@nestjs/common';
import { issueOf } from '../../core/defects/issue-record.js';
import { createClassifier, type DefectRules } from '../../core/defects/rules.js';
import { isUuid } from '../../platform/http/fields.js';
import { IssueEdits } from '../issues/issue-edits.js';
import { chunksOf, issueIdsOf, loadIssues, STORED_COLUMNS, writeIssues } from '../issues/issue-table.js';
import { rowOf, type StoredIssue } from '../issues/stored-issue.js';
import { lockProject, ProjectChanges } from '../projects/project-changes.js';
import { ProjectEntity } from '../projects/project.entity.js';
import { markAllStale } from '../releases/staleness.js';
import type { DefectEdit, ListedDefect } from './defect.schemas.js';
import { presentDefect } from './present-defect.js';

/** Changes which stored issues count as defects. */
@Injectable()
export class Classification {
  constructor(private readonly changes: ProjectChanges) {}

  /** Looks for the issues that the rules alter before it locks the project, so that webhooks wait only for the writing. */
  async setRules(projectId: string, defectRules: DefectRules): Promise<void> {
    await this.changes.makeInBulk(projectId, async (manager, unlocked) => {
      const [before, after] = [unlocked.defectRules, defectRules].map(createClassifier);
      const isAltered = (stored: StoredIssue): boolean => {
        const issue = issueOf(stored);
        return !isDeepStrictEqual(before(issue), after(issue));
      };
      const altered: string[] = [];
      for (const chunk of chunksOf(await issueIdsOf(manager, projectId)))
        altered.push(...(await loadIssues(manager, chunk)).filter(isAltered).map(({ id }) => id));

      const change = await lockProject(manager, projectId);
      const writtenMeanwhile = await issueIdsOf(manager, projectId, unlocked.revision);
      for (const chunk of chunksOf([...new Set([...altered, ...writtenMeanwhile])])) {
        const rows = (await loadIssues(manager, chunk)).map((issue) => rowOf(issue, after));
        await writeIssues(manager, change.project, rows);
      }
      await manager.update(ProjectEntity, projectId, { defectRules });
      await markAllStale(change);
    });
  }

  overrule(projectId: string, id: string, edit: DefectEdit): Promise<ListedDefect> {
    return this.changes.make(projectId, async (change) => {
      const query = `SELECT ${STORED_COLUMNS} FROM issues WHERE id = $1 AND project_id = $2`;
      const [issue] = isUuid(id) ? await change.manager.query<StoredIssue[]>(query, [id, projectId]) : [];
      if (!issue) throw new NotFoundException('The project has no issue with this id.');
      const edits = await IssueEdits.open(change);
      edits.edit(issue, edit);
      await edits.save();
      return presentDefect(rowOf(issue, createClassifier(change.project.defectRules)));
    });
  }
}
