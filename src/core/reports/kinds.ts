import { availabilityKind } from '../hardware/availability/availability-kind.js';
import { ELEMENT_KINDS } from '../hardware/element-kinds.js';
import { markovKind } from '../hardware/markov/markov-kind.js';
import { survivabilityKind } from '../hardware/survivability/survivability-kind.js';
import { systemKind } from '../hardware/system/system-kind.js';
import { votingKind } from '../hardware/system/voting-kind.js';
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
  ...ELEMENT_KINDS,
];
