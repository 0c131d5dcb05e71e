import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { versionKey } from '../../core/defects/release-context.js';
import { dayAt } from '../../core/readiness/calendar.js';
import type { VersionDate } from '../../formats/tables/version-dates.js';
import { Clock } from '../../platform/clock.js';
import { Compute } from '../../platform/compute/compute.js';
import { ProjectChanges } from '../projects/project-changes.js';
import type { ProjectEntity } from '../projects/project.entity.js';
import readVersionsTask from './read-versions.task.js';
import { importDates, setDate, type DatedVersion } from './store-dates.js';
import { listVersions } from './version-list.js';
import type { Version, VersionEdit, VersionFileQuery, VersionImport } from './version.schemas.js';

@Injectable()
export class VersionsService {
  constructor(
    private readonly database: DataSource,
    private readonly changes: ProjectChanges,
    private readonly compute: Compute,
    private readonly clock: Clock,
  ) {}

  list(projectId: string): Promise<Version[]> {
    return listVersions(this.database.manager, projectId);
  }

  async edit(project: ProjectEntity, { name, releaseDate }: VersionEdit): Promise<void> {
    const version = releaseDate === null ? null : this.dated(project, [{ name, releaseDate }])[0];
    await this.changes.make(project.id, (change) => setDate(change, versionKey(name), version));
  }

  async import(project: ProjectEntity, bytes: Buffer, query: VersionFileQuery): Promise<VersionImport> {
    const { dryRun, timeZone = project.timeZone, ...options } = query;
    const { versions, ignored, layout } = await this.compute.run(
      readVersionsTask,
      { bytes, options: { ...options, timeZone } },
      { isHeavy: true },
    );
    const dated = this.dated(project, versions);
    const seen = (await this.list(project.id)).filter(({ defects }) => defects > 0);
    const seenKeys = new Set(seen.map(({ name }) => versionKey(name)));
    const matched = dated.filter(({ key }) => seenKeys.has(key)).length;
    const changed = dryRun ? null : await this.changes.make(project.id, (change) => importDates(change, dated));
    return { versions: dated.length, changed, matched, ignored, layout };
  }

  private dated({ timeZone }: ProjectEntity, versions: VersionDate[]): DatedVersion[] {
    const today = dayAt(this.clock.now(), timeZone).date;
    return versions.map((version) => ({
      ...version,
      key: versionKey(version.name),
      shipped: version.releaseDate < today,
    }));
  }
}
