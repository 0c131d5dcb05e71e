import { Injectable } from '@nestjs/common';
import { DAY_MS, isoDayOf, isoOf } from '../../core/time.js';
import { Clock } from '../../platform/clock.js';
import type { Caller } from '../auth/caller.js';
import { Fitter } from '../estimates/fitter.js';
import { ImportsService } from '../imports/imports.service.js';
import type { ProjectEntity } from '../projects/project.entity.js';
import { ProjectsService } from '../projects/projects.service.js';
import { ReleasesService } from '../releases/releases.service.js';
import { ReportsService } from '../reports/reports.service.js';
import { DEMO_GATE, DEMO_PROJECT, DEMO_RELEASES, DEMO_REPORTS } from './demo-content.js';
import { simulatedExport } from './simulation.js';

const REPORT_WAIT_SECONDS = 0;

@Injectable()
export class DemoService {
  constructor(
    private readonly projects: ProjectsService,
    private readonly releases: ReleasesService,
    private readonly imports: ImportsService,
    private readonly fitter: Fitter,
    private readonly reports: ReportsService,
    private readonly clock: Clock,
  ) {}

  async load(): Promise<ProjectEntity> {
    const project = await this.projects.create(DEMO_PROJECT);
    try {
      await this.fill(project);
      return project;
    } catch (error) {
      await this.projects.remove(project);
      throw error;
    }
  }

  private async fill(project: ProjectEntity): Promise<void> {
    const now = this.clock.now();
    // Limited to the project, so that its reports go when it does.
    const author: Caller = { name: 'demo', rights: 'write', project };
    await this.imports.import(
      project,
      simulatedExport(DEMO_RELEASES, now),
      { dryRun: false, asOf: isoOf(now), fileName: 'simulated.csv' },
      author.name,
    );
    const dayIn = (days: number): string => isoDayOf(now + days * DAY_MS);
    for (const { version, age, shipped, daysToTarget, gate = DEMO_GATE } of DEMO_RELEASES.toSorted(
      (a, b) => b.age - a.age,
    )) {
      await this.releases.create(project, {
        key: version,
        scope: { affectedVersions: [version] },
        gate,
        targetDate: daysToTarget === undefined ? null : dayIn(daysToTarget),
        ...(shipped ? { state: 'shipped', releaseDate: dayIn(shipped.day - age) } : { campaign: true }),
      });
    }
    // A report needs the estimate, and no worker may be running.
    for (const release of await this.releases.list(project.id)) await this.fitter.fit(release);
    for (const source of DEMO_REPORTS) await this.reports.create(author, Buffer.from(source), REPORT_WAIT_SECONDS);
  }
}
