import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { ReleaseEntity } from '../releases/release.entity.js';
import { knownDatesOf, type KnownDate } from '../versions/known-dates.js';
import type { Background } from './background.js';
import { effortOf } from './effort-log.js';
import { versionQueryOf } from './scope-kind.js';
import { VersionReports, type Reports } from './version-reports.js';

const NO_REPORTS: Reports = { packedVersions: '[]', beginsAt: null };

@Injectable()
export class Backgrounds {
  constructor(
    private readonly database: DataSource,
    private readonly versionReports: VersionReports,
  ) {}

  async of({ id, project, scope, releaseDate, shipped, targetDate, campaign }: ReleaseEntity): Promise<Background> {
    const { manager } = this.database;
    const query = versionQueryOf(scope);
    const [reports, dates, effort] = await Promise.all([
      query ? this.versionReports.of(project.id, query) : NO_REPORTS,
      query ? knownDatesOf(manager, project.id) : new Map<string, KnownDate>(),
      effortOf(manager, id),
    ]);
    const release = { scope, releaseDate, shipped, targetDate, campaign };
    return { ...reports, release, dates, effort, timeZone: project.timeZone };
  }
}
