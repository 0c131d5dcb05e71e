import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { withDoubts } from '../../core/readiness/verdict.js';
import type { Warning } from '../../core/warning.js';
import { Clock } from '../../platform/clock.js';
import { Compute } from '../../platform/compute/compute.js';
import type { ReleaseEntity } from '../releases/release.entity.js';
import { isStale } from '../releases/staleness.js';
import { healthOf } from '../sources/health.js';
import { SourcesService } from '../sources/sources.service.js';
import assessTask from './assess.task.js';
import { Assessor } from './assessor.js';
import { CONTEXT_CHANGED } from './context-revision.js';
import { sourceDoubts, stalenessDoubts } from './doubts.js';
import type { ReleaseReadiness, WhatIf } from './readiness.schemas.js';
import { unjudged, type Judged } from './unjudged.js';

interface Assessment {
  revision: number;
  contextChanged: boolean;
  readiness: Judged;
}

/** Staleness and the health of sources change with time alone, so they are laid over the stored verdict at each read. */
@Injectable()
export class ReadinessService {
  constructor(
    private readonly database: DataSource,
    private readonly assessor: Assessor,
    private readonly sources: SourcesService,
    private readonly compute: Compute,
    private readonly clock: Clock,
  ) {}

  async current(release: ReleaseEntity): Promise<ReleaseReadiness> {
    let stored = await this.stored(release.id);
    // Whoever has seen a fresh estimate gets the verdict that goes with it, without waiting for a worker.
    const isBehind = !stored || stored.revision < release.dataRevision || stored.contextChanged;
    if (isBehind && !isStale(release, this.clock.now())) {
      await this.assessor.catchUp(release.id);
      stored = await this.stored(release.id);
    }
    const staleness = stalenessDoubts(release, stored?.revision ?? null, this.clock.now());
    const doubts = [...(await this.doubtsAboutSources(release)), ...staleness];
    return withDoubts({ ...(stored?.readiness ?? unjudged(release.gate)), stale: staleness.length > 0 }, doubts);
  }

  /** Computed now, and not stored. To give `asOf` is to vouch for the history, whatever the sources' health. */
  async whatIf(release: ReleaseEntity, whatIf: WhatIf): Promise<ReleaseReadiness> {
    const { readiness } = await this.compute.run(assessTask, await this.assessor.questionOf(release, whatIf));
    const doubts = whatIf.asOf === undefined ? await this.doubtsAboutSources(release) : [];
    return withDoubts({ ...readiness, stale: false }, doubts);
  }

  private async stored(releaseId: string): Promise<Assessment | undefined> {
    const sql = `SELECT revision, readiness, ${CONTEXT_CHANGED} AS "contextChanged"
      FROM assessments JOIN releases ON id = release_id WHERE id = $1`;
    return (await this.database.query<Assessment[]>(sql, [releaseId])).at(0);
  }

  private async doubtsAboutSources({ projectId }: ReleaseEntity): Promise<Warning[]> {
    const sources = await this.sources.list(projectId);
    return sourceDoubts(sources.map((source) => ({ name: source.name, health: healthOf(source, this.clock.now()) })));
  }
}
