import { isDeepStrictEqual } from 'node:util';
import { Injectable, NotFoundException } from '@nestjs/common';
import { createClassifier, type DefectRules } from '../../core/defects/rules.js';
import { isUuid } from '../../platform/http/fields.js';
import { IssueEdits } from '../issues/issue-edits.js';
import { chunksOf, loadIssues, STORED_COLUMNS, writeIssues } from '../issues/issue-table.js';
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

  async setRules(projectId: string, defectRules: DefectRules): Promise<void> {
    await this.changes.makeInBulk(projectId, async (manager) => {
      const change = await lockProject(manager, projectId);
      const [before, after] = [change.project.defectRules, defectRules].map(createClassifier);
      const ids = await manager.query<{ id: string }[]>('SELECT id FROM issues WHERE project_id = $1', [projectId]);
      for (const chunk of chunksOf(ids.map(({ id }) => id))) {
        const altered = (await loadIssues(manager, chunk)).flatMap((issue) => {
          const row = rowOf(issue, after);
          return isDeepStrictEqual(row, rowOf(issue, before)) ? [] : row;
        });
        await writeIssues(manager, change.project, altered);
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
