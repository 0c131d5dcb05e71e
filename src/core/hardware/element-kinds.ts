import type { ReportKind } from '../reports/kind.js';
import { elementKind } from './element/element-kind.js';
import { lifeDataKind } from './life-data/life-data-kind.js';
import { predictionKind } from './prediction/prediction-kind.js';
import { renewalKind } from './renewal/renewal-kind.js';
import { captureRecaptureKind, seedingKind } from './software/defect-estimates.js';
import { mtbfFromRunsKind } from './software/mtbf-from-runs.js';
import { stressStrengthKind } from './stress-strength/stress-strength-kind.js';
import { testPlanKind } from './test-plan/test-plan-kind.js';

export const ELEMENT_KINDS: ReportKind[] = [
  elementKind,
  lifeDataKind,
  renewalKind,
  predictionKind,
  stressStrengthKind,
  testPlanKind,
  seedingKind,
  captureRecaptureKind,
  mtbfFromRunsKind,
];
