import { InputError } from '../../input-error.js';
import { firstInteger } from '../../numerics/roots.js';
import { amount, between, MOST_UNITS } from '../../reports/quantities.js';

const risk = between(1e-6, 0.49).default(0.1);

export const riskFields = {
  producerRisk: risk.describe('The most chance allowed of rejecting what is acceptable.'),
  consumerRisk: risk.describe('The most chance allowed of accepting what is rejectable.'),
};

export const mtbfFields = {
  acceptableMtbf: amount.describe('The mean time between failures that should pass.'),
  rejectableMtbf: amount.describe('The lower one that should fail.'),
  ...riskFields,
};

export const CONSTANT_RATE = 'The failure rate is constant, so time on one unit is worth the same as time on another.';

export function discriminationRatio(levels: { acceptableMtbf: number; rejectableMtbf: number }): number {
  const ratio = levels.acceptableMtbf / levels.rejectableMtbf;
  if (ratio < 1.01 || ratio > 1000)
    throw InputError.at('acceptableMtbf', 'must be between 1.01 and 1000 times rejectableMtbf');
  return ratio;
}

/** The fewest units for which `suffices` holds. If a billion do not, the field at `path` asks too much. */
export function fewestUnits(suffices: (units: number) => boolean, lowest: number, path: string): number {
  const units = firstInteger((trial) => trial > MOST_UNITS || suffices(trial), lowest);
  if (units > MOST_UNITS) throw InputError.at(path, 'cannot be met with fewer than a billion units');
  return units;
}
