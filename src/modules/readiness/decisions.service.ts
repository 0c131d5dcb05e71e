import { Injectable, NotFoundException } from '@nestjs/common';
import { DataSource, type Repository } from 'typeorm';
import type { Outcome } from '../../core/readiness/outcome.js';
import { Clock } from '../../platform/clock.js';
import { Compute } from '../../platform/compute/compute.js';
import { isUuid } from '../../platform/http/fields.js';
import { LiveEvents } from '../../platform/live-events.js';
import { EstimatesService } from '../estimates/estimates.service.js';
import { EvidenceService } from '../estimates/evidence.service.js';
import { ProjectChanges } from '../projects/project-changes.js';
import type { ProjectEntity } from '../projects/project.entity.js';
import type { ReleaseEntity } from '../releases/release.entity.js';
import { ReleasesService } from '../releases/releases.service.js';
import { DecisionEntity } from './decision.entity.js';
import type { Decision, DecisionRecord, FrozenEvidence, NewDecision } from './decision.schemas.js';
import outcomeTask from './outcome.task.js';
import { ReadinessService } from './readiness.service.js';

function present({ id, releaseKey, decision, reason, verdict, decidedBy, decidedAt }: DecisionEntity): Decision {
  return { id, release: releaseKey, decision, reason, verdict, decidedBy, decidedAt: decidedAt.toISOString() };
}

@Injectable()
export class DecisionsService {
  private readonly decisions: Repository<DecisionEntity>;

  constructor(
    private readonly readiness: ReadinessService,
    private readonly estimates: EstimatesService,
    private readonly evidence: EvidenceService,
    private readonly releases: ReleasesService,
    private readonly changes: ProjectChanges,
    private readonly compute: Compute,
    private readonly liveEvents: LiveEvents,
    private readonly clock: Clock,
    database: DataSource,
  ) {
    this.decisions = database.getRepository(DecisionEntity);
  }

  async list(where: { projectId: string } | { releaseId: string }): Promise<Decision[]> {
    return (await this.decisions.find({ where, order: { position: 'DESC' } })).map(present);
  }

  async record(release: ReleaseEntity, decision: NewDecision, decidedBy: string): Promise<DecisionRecord> {
    const { id: releaseId, key: releaseKey, projectId, scope } = release;
    const [readiness, estimate] = await Promise.all([this.readiness.current(release), this.estimates.latest(release)]);
    const row = {
      projectId,
      releaseId,
      releaseKey,
      ...decision,
      verdict: readiness.verdict,
      decidedBy,
      decidedAt: this.clock.date(),
      evidence: { readiness, estimate, scope },
    };
    const { id } = await this.changes.make(projectId, async (change) => {
      if (decision.decision === 'ship') await this.releases.ship(change, releaseId);
      return change.manager.save(DecisionEntity, row);
    });
    await this.liveEvents.publish({ topic: 'readiness', projectId, id: releaseId });
    return this.get(release.project, id);
  }

  async get(project: ProjectEntity, id: string): Promise<DecisionRecord> {
    const query = this.decisions.createQueryBuilder('decision').addSelect('decision.evidence');
    const row = isUuid(id) && (await query.where({ id, projectId: project.id }).getOne());
    if (!row) throw new NotFoundException('There is no such decision.');
    return { ...present(row), ...row.evidence, outcome: await this.outcome(project, row.evidence) };
  }

  /** A scope may end on the day of shipping, and what came after is the very thing to see. */
  private async outcome(project: ProjectEntity, { estimate, scope }: FrozenEvidence): Promise<Outcome | null> {
    if (!estimate.asOf) return null;
    const evidence = await this.evidence.of({ project, scope: { ...scope, until: undefined } });
    const fan = estimate.analysis?.forecast?.fan ?? [];
    return this.compute.run(outcomeTask, { fan, forecastAt: Date.parse(estimate.asOf), evidence });
  }
}
