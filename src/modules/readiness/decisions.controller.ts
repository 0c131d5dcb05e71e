import { Body, Controller, Param } from '@nestjs/common';
import { listOf, type List } from '../../platform/http/fields.js';
import { Route } from '../../platform/http/route.js';
import { CurrentCaller, type Caller } from '../auth/caller.js';
import { CurrentProject } from '../projects/current-project.js';
import type { ProjectEntity } from '../projects/project.entity.js';
import { CurrentRelease } from '../releases/current-release.js';
import type { ReleaseEntity } from '../releases/release.entity.js';
import { decisionRecordSchema, decisionSchema, newDecisionSchema } from './decision.schemas.js';
import type { Decision, DecisionRecord, NewDecision } from './decision.schemas.js';
import { DecisionsService } from './decisions.service.js';

@Controller('api/v1/projects/:project')
export class DecisionsController {
  constructor(private readonly decisions: DecisionsService) {}

  @Route('POST', 'releases/:release/decisions', {
    summary: 'Record a decision to ship or hold, for good',
    needs: 'write',
    returns: decisionRecordSchema,
    status: 201,
  })
  record(
    @CurrentRelease() release: ReleaseEntity,
    @Body({ schema: newDecisionSchema }) decision: NewDecision,
    @CurrentCaller() caller: Caller,
  ): Promise<DecisionRecord> {
    return this.decisions.record(release, decision, caller.name);
  }

  @Route('GET', 'releases/:release/decisions', {
    summary: "List a release's decisions, newest first",
    needs: 'read',
    returns: listOf(decisionSchema),
  })
  async listOfRelease(@CurrentRelease() release: ReleaseEntity): Promise<List<Decision>> {
    return { items: await this.decisions.list({ releaseId: release.id }) };
  }

  @Route('GET', 'decisions', {
    summary: "List a project's decisions, those of deleted releases too",
    needs: 'read',
    returns: listOf(decisionSchema),
  })
  async listOfProject(@CurrentProject() project: ProjectEntity): Promise<List<Decision>> {
    return { items: await this.decisions.list({ projectId: project.id }) };
  }

  @Route('GET', 'decisions/:decision', {
    summary: 'Read a decision, its frozen evidence and what arrived since',
    needs: 'read',
    returns: decisionRecordSchema,
  })
  read(@CurrentProject() project: ProjectEntity, @Param('decision') id: string): Promise<DecisionRecord> {
    return this.decisions.get(project, id);
  }
}
