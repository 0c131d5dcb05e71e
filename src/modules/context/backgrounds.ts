import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Scope } from '../../core/defects/scope.js';
import { epochMs } from '../../platform/database/epoch-ms.js';
import type { ReleaseEntity } from '../releases/release.entity.js';
import { knownDatesOf } from '../versions/known-dates.js';
import type { Background } from './background.js';
import { effortOf } from './effort-log.js';
import { versionQueryOf } from './scope-kind.js';
import { VersionReports } from './version-reports.js';

const BEGINNING = `SELECT ${epochMs('min(found_at)')} AS "beginsAt" FROM issues WHERE project_id = $1 AND left_out IS NULL`;

@Injectable()
export class Backgrounds {
  constructor(
    private readonly database: DataSource,
    private readonly versionReports: VersionReports,
  ) {}

  async of({ id, project, scope, releaseDate, shipped, targetDate, campaign }: ReleaseEntity): Promise<Background> {
    const [versions, effort] = await Promise.all([
      this.versions(project.id, scope),
      effortOf(this.database.manager, id),
    ]);
    const release = { scope, releaseDate, shipped, targetDate, campaign };
    return { ...versions, release, effort, timeZone: project.timeZone };
  }

  private async versions(projectId: string, scope: Scope): Promise<Pick<Background, 'reports' | 'dates' | 'beginsAt'>> {
    const query = versionQueryOf(scope);
    if (!query) return { reports: new Map(), dates: new Map(), beginsAt: null };
    const [reports, dates, [{ beginsAt }]] = await Promise.all([
      this.versionReports.of(projectId, query),
      knownDatesOf(this.database.manager, projectId),
      this.database.query<Pick<Background, 'beginsAt'>[]>(BEGINNING, [projectId]),
    ]);
    return { reports, dates, beginsAt };
  }
}
