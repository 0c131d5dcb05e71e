import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { Compute } from '../../platform/compute/compute.js';
import { EvidenceService } from '../estimates/evidence.service.js';
import { ALL_RELEASE, type ReleaseEntity } from '../releases/release.entity.js';
import { Assessor } from './assessor.js';
import comparisonTask from './comparison.task.js';
import type { Comparison } from './readiness.schemas.js';

const MOST_EARLIER = 6;

@Injectable()
export class ComparisonService {
  constructor(
    private readonly database: DataSource,
    private readonly assessor: Assessor,
    private readonly evidence: EvidenceService,
    private readonly compute: Compute,
  ) {}

  /** A release is earlier than another if its first defect is. */
  async of(release: ReleaseEntity): Promise<Comparison> {
    const { id, project } = release;
    await this.assessor.catchUp(id);
    const earlier = await this.database.query<Pick<ReleaseEntity, 'key' | 'name' | 'scope'>[]>(
      `SELECT key, name, scope FROM releases JOIN assessments ON release_id = id
       WHERE project_id = $1 AND key <> $2 AND first_found_at < (SELECT first_found_at FROM assessments WHERE release_id = $3)
       ORDER BY first_found_at DESC, key LIMIT ${MOST_EARLIER}`,
      [project.id, ALL_RELEASE, id],
    );
    const compared = [];
    for (const { key, name, scope } of [release, ...earlier]) {
      compared.push({ key, name, evidence: await this.evidence.of({ project, scope }) });
    }
    return this.compute.run(comparisonTask, compared);
  }
}
