import { Injectable, NotFoundException } from '@nestjs/common';
import pLimit from 'p-limit';
import { DataSource } from 'typeorm';
import {
  intensityOf,
  type ReleaseIntensity,
  type ReleaseReference,
  unusableRelease,
} from '../../core/reports/release.js';
import type { Report } from '../../core/reports/report.js';
import { SECOND_MS } from '../../core/time.js';
import { Compute } from '../../platform/compute/compute.js';
import { storableText } from '../../platform/database/storable-text.js';
import { EstimatesService } from '../estimates/estimates.service.js';
import { ProjectEntity } from '../projects/project.entity.js';
import { ReleasesService } from '../releases/releases.service.js';
import type { Calculation } from './calculation.js';
import inspectTask from './inspect.task.js';
import reportTask from './report.task.js';

const READING_LIMIT_MS = 20 * SECOND_MS;
const LONGEST_TITLE = 200;

/** The work on a report that a request waits for. It takes one thread at most, which leaves the others to estimates. */
@Injectable()
export class Calculator {
  private readonly inTurn = pLimit(1);

  constructor(
    private readonly compute: Compute,
    private readonly releases: ReleasesService,
    private readonly estimates: EstimatesService,
    private readonly database: DataSource,
  ) {}

  /** With a `projectId`, the document may name only that project's releases. */
  async prepare(bytes: Buffer, projectId: string | null): Promise<Calculation> {
    const outline = await this.inTurn(() => this.compute.run(inspectTask, bytes, { limitMs: READING_LIMIT_MS }));
    const project = projectId && (await this.database.manager.findOneByOrFail(ProjectEntity, { id: projectId }));
    // Refused before any look-up, so that the answer is the same whether or not the release exists.
    const foreign = project && outline.releases.find((reference) => reference.project !== project.key);
    if (foreign)
      throw unusableRelease(foreign, `is outside the project "${project.key}", to which this report is limited`);
    const releases: ReleaseIntensity[] = [];
    for (const reference of outline.releases) releases.push(await this.intensity(reference));
    return { ...outline, title: storableText(outline.title, LONGEST_TITLE), releases };
  }

  run(calculation: Calculation, limitMs: number): Promise<Report> {
    return this.inTurn(() => this.compute.run(reportTask, calculation, { limitMs }));
  }

  private async intensity(reference: ReleaseReference): Promise<ReleaseIntensity> {
    const release = await this.releases.get(reference.project, reference.release).catch((error: unknown) => {
      throw error instanceof NotFoundException ? unusableRelease(reference, 'does not exist') : error;
    });
    return intensityOf(reference, await this.estimates.latest(release));
  }
}
