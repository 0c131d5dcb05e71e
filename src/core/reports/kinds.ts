import { availabilityKind } from '../hardware/availability/availability-kind.js';
import { elementKind } from '../hardware/element/element-kind.js';
import { lifeDataKind } from '../hardware/life-data/life-data-kind.js';
import { markovKind } from '../hardware/markov/markov-kind.js';
import { predictionKind } from '../hardware/prediction/prediction-kind.js';
import { renewalKind } from '../hardware/renewal/renewal-kind.js';
import { captureRecaptureKind, seedingKind } from '../hardware/software/defect-estimates.js';
import { mtbfFromRunsKind } from '../hardware/software/mtbf-from-runs.js';
import { stressStrengthKind } from '../hardware/stress-strength/stress-strength-kind.js';
import { survivabilityKind } from '../hardware/survivability/survivability-kind.js';
import { systemKind } from '../hardware/system/system-kind.js';
import { votingKind } from '../hardware/system/voting-kind.js';
import { testPlanKind } from '../hardware/test-plan/test-plan-kind.js';
import { humanMachineKind } from '../human/human-machine-kind.js';
import { operatorKind } from '../human/operator-kind.js';
import type { ReportKind } from './kind.js';

export const REPORT_KINDS: ReportKind[] = [
  systemKind,
  votingKind,
  markovKind,
  availabilityKind,
  survivabilityKind,
  operatorKind,
  humanMachineKind,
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
