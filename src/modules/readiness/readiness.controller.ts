import { Body, Controller } from '@nestjs/common';
import { effortDaySchema, type EffortDay } from '../../core/readiness/effort.js';
import { listOf, type List } from '../../platform/http/fields.js';
import { Route } from '../../platform/http/route.js';
import { CurrentRelease, RELEASE_PATH } from '../releases/current-release.js';
import type { ReleaseEntity } from '../releases/release.entity.js';
import { ComparisonService } from './comparison.service.js';
import { EffortService } from './effort.service.js';
import { comparisonSchema, effortEditSchema, releaseReadinessSchema, whatIfSchema } from './readiness.schemas.js';
import type { Comparison, EffortEdit, ReleaseReadiness, WhatIf } from './readiness.schemas.js';
import { ReadinessService } from './readiness.service.js';

@Controller(RELEASE_PATH)
export class ReadinessController {
  constructor(
    private readonly readiness: ReadinessService,
    private readonly effort: EffortService,
    private readonly comparison: ComparisonService,
  ) {}

  @Route('GET', 'readiness', { summary: 'Read the verdict', needs: 'read', returns: releaseReadinessSchema })
  read(@CurrentRelease() release: ReleaseEntity): Promise<ReleaseReadiness> {
    return this.readiness.current(release);
  }

  @Route('POST', 'what-if', {
    summary: 'Judge by another gate, scope, date, pace of testing or costs; nothing is stored',
    needs: 'read',
    returns: releaseReadinessSchema,
  })
  whatIf(
    @CurrentRelease() release: ReleaseEntity,
    @Body({ schema: whatIfSchema }) whatIf: WhatIf,
  ): Promise<ReleaseReadiness> {
    return this.readiness.whatIf(release, whatIf);
  }

  @Route('GET', 'effort', { summary: 'List test effort by day', needs: 'read', returns: listOf(effortDaySchema) })
  async listEffort(@CurrentRelease() release: ReleaseEntity): Promise<List<EffortDay>> {
    return { items: await this.effort.list(release.id) };
  }

  @Route('PATCH', 'effort', {
    summary: 'Record test effort for some days',
    needs: 'write',
    returns: listOf(effortDaySchema),
  })
  async editEffort(
    @CurrentRelease() release: ReleaseEntity,
    @Body({ schema: effortEditSchema }) edit: EffortEdit,
  ): Promise<List<EffortDay>> {
    await this.effort.edit(release, edit);
    return this.listEffort(release);
  }

  @Route('GET', 'comparison', {
    summary: 'Compare with earlier releases at the same age',
    needs: 'read',
    returns: comparisonSchema,
  })
  compare(@CurrentRelease() release: ReleaseEntity): Promise<Comparison> {
    return this.comparison.of(release);
  }
}
