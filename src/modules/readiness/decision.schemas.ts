import { z } from 'zod';
import { scopeSchema } from '../../core/defects/scope.js';
import { outcomeSchema } from '../../core/readiness/outcome.js';
import { verdictSchema } from '../../core/readiness/readiness.js';
import { instantSchema } from '../../platform/http/fields.js';
import { estimateSchema } from '../estimates/estimate.schemas.js';
import { releaseReadinessSchema } from './readiness.schemas.js';

export const newDecisionSchema = z.strictObject({
  decision: z.enum(['ship', 'hold']),
  reason: z.string().trim().min(1).max(5000),
});
export type NewDecision = z.infer<typeof newDecisionSchema>;

export const decisionSchema = z.object({
  id: z.uuid(),
  release: z.string(),
  ...newDecisionSchema.shape,
  verdict: verdictSchema.describe('What Faultcast said at the time.'),
  decidedBy: z.string().describe("The token's name."),
  decidedAt: instantSchema,
});
export type Decision = z.infer<typeof decisionSchema>;

const evidenceSchema = z.object({ readiness: releaseReadinessSchema, estimate: estimateSchema, scope: scopeSchema });
export type FrozenEvidence = z.infer<typeof evidenceSchema>;

export const decisionRecordSchema = decisionSchema.extend({
  ...evidenceSchema.shape,
  outcome: outcomeSchema.nullable().describe('What has arrived since. Null if there was no estimate.'),
});
export type DecisionRecord = z.infer<typeof decisionRecordSchema>;
