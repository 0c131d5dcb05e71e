import { randomUUID } from 'node:crypto';
import { Injectable, NotFoundException } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { parsePastAsOf } from '../../core/as-of.js';
import { completeIssue } from '../../core/defects/issue.js';
import { createClassifier } from '../../core/defects/rules.js';
import { Clock } from '../../platform/clock.js';
import { Compute } from '../../platform/compute/compute.js';
import { isoOrNull, isUuid } from '../../platform/http/fields.js';
import { LiveEvents } from '../../platform/live-events.js';
import { presentIssue } from '../defects/present-defect.js';
import { lockProject, ProjectChanges } from '../projects/project-changes.js';
import type { ProjectEntity } from '../projects/project.entity.js';
import { markAllStale } from '../releases/staleness.js';
import { issueIdsOfImport, refoldIssues } from './import-rows.js';
import { ImportRun } from './import-run.js';
import { ImportEntity } from './import.entity.js';
import type { FilePreview, FileQuery, ImportQuery, ImportResult, PastImport } from './import.schemas.js';
import readColumnsTask from './read-columns.task.js';
import readImportTask, { snapshotsIn, type ReadImport } from './read-import.task.js';

type Stored = Pick<ImportResult, 'id' | 'added' | 'updated'>;
type NewImport = Pick<ImportEntity, 'projectId' | 'fileName' | 'completeUntil' | 'createdBy'>;

const NEW_PROJECT = { timeZone: 'UTC', defectRules: {} };
const NOT_STORED: Stored = { id: null, added: null, updated: null };

@Injectable()
export class ImportsService {
  constructor(
    private readonly database: DataSource,
    private readonly changes: ProjectChanges,
    private readonly compute: Compute,
    private readonly liveEvents: LiveEvents,
    private readonly clock: Clock,
  ) {}

  async list(projectId: string): Promise<PastImport[]> {
    const imports = await this.database.manager.find(ImportEntity, {
      where: { projectId },
      order: { position: 'DESC' },
    });
    return imports.map(({ id, fileName, summary, completeUntil, createdBy, createdAt }) => ({
      id,
      fileName,
      ...summary,
      completeUntil: isoOrNull(completeUntil),
      createdBy,
      createdAt: createdAt.toISOString(),
    }));
  }

  columns(bytes: Buffer, options: FileQuery, signal: AbortSignal): Promise<string[]> {
    return this.compute.run(readColumnsTask, { bytes, options }, { isHeavy: true, signal });
  }

  async preview(bytes: Buffer, query: FileQuery, signal: AbortSignal): Promise<FilePreview> {
    return (await this.read(NEW_PROJECT, bytes, query, signal)).preview;
  }

  async import(
    project: ProjectEntity,
    bytes: Buffer,
    query: ImportQuery,
    createdBy: string,
    signal?: AbortSignal,
  ): Promise<ImportResult> {
    const { dryRun, fileName = null, ...fileQuery } = query;
    const { file, preview } = await this.read(project, bytes, fileQuery, signal);
    const completeUntil = preview.completeUntil === null ? null : new Date(preview.completeUntil);
    const stored = dryRun
      ? NOT_STORED
      : await this.store(file, { projectId: project.id, fileName, completeUntil, createdBy });
    return { ...stored, ...preview };
  }

  /** What other imports or a tracker have said of the same issues stays. */
  async undo(projectId: string, id: string): Promise<void> {
    await this.changes.makeInBulk(projectId, async (manager) => {
      if (!isUuid(id) || !(await manager.existsBy(ImportEntity, { id, projectId })))
        throw new NotFoundException('There is no such import.');
      const issueIds = await issueIdsOfImport(manager, id);
      await manager.delete(ImportEntity, { id });
      const change = await lockProject(manager, projectId);
      await refoldIssues(change, issueIds);
      await markAllStale(change);
    });
  }

  private async read(
    project: Pick<ProjectEntity, 'timeZone' | 'defectRules'>,
    bytes: Buffer,
    { asOf: asOfText, timeZone = project.timeZone, ...options }: FileQuery,
    signal?: AbortSignal,
  ): Promise<{ file: ReadImport; preview: FilePreview }> {
    const [now, rules] = [this.clock.now(), project.defectRules];
    const asOf = asOfText === undefined ? undefined : parsePastAsOf(asOfText, timeZone, now);
    const file = await this.compute.run(
      readImportTask,
      { bytes, options: { ...options, timeZone }, rules, asOf, now },
      { isHeavy: true, signal },
    );
    const classify = createClassifier(rules);
    const sample = file.sample.map(completeIssue).map((issue) => presentIssue(issue, classify(issue)));
    return { file, preview: { ...file.summary, completeUntil: isoOrNull(asOf ?? file.exportedAt), sample } };
  }

  private store({ fingerprint, summary, exportedAt, chunks }: ReadImport, fields: NewImport): Promise<Stored> {
    const { projectId } = fields;
    return this.changes.makeInBulk(projectId, async (manager, project) => {
      const earlier = await manager.findOneBy(ImportEntity, { projectId, fingerprint });
      if (earlier) return { id: earlier.id, added: 0, updated: 0 };

      const id = randomUUID();
      const position = 1 + ((await manager.maximum(ImportEntity, 'position', { projectId })) ?? 0);
      await manager.insert(ImportEntity, {
        ...fields,
        id,
        position,
        fingerprint,
        summary,
        createdAt: this.clock.date(),
      });
      const run = new ImportRun(manager, project, id);
      for (const [done, chunk] of chunks.entries()) {
        this.liveEvents.announce({ topic: 'import', projectId, id, progress: done / chunks.length });
        await run.add(snapshotsIn(chunk).map((snapshot) => ({ snapshot, exportedAt: exportedAt ?? 0 })));
      }
      const counts = await run.finish();
      await this.liveEvents.publish({ topic: 'import', projectId, id, progress: 1 }, manager);
      return { id, ...counts };
    });
  }
}
