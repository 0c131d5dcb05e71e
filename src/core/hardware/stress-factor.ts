import { z } from 'zod';
import { InputError } from '../input-error.js';
import { amount, amountOrZero, between, oneOf, signedAmount } from '../reports/quantities.js';

const ZERO_CELSIUS = 273.15;
const BOLTZMANN_IN_EV = 8.617333262e-5;
const celsius = between(-273, 10_000);

/** What multiplies a failure rate or shortens a life: a number, or a general law with the writer's own constants. */
export const stressFactorSchema = z.union([
  amount,
  z.discriminatedUnion('model', [
    z.strictObject({
      model: z.literal('arrhenius'),
      celsius: celsius.optional().describe('The temperature applied.'),
      kelvin: amount.optional().describe('In place of celsius.'),
      referenceCelsius: celsius.optional().describe('The temperature at which the factor is 1.'),
      referenceKelvin: amount.optional().describe('In place of referenceCelsius.'),
      activationEnergy: amountOrZero.optional().describe('In electronvolts.'),
      activationKelvin: amountOrZero
        .optional()
        .describe('In place of activationEnergy: that over Boltzmann’s constant.'),
    }),
    z.strictObject({
      model: z.literal('power'),
      stress: amount.describe('The factor is (stress / reference)^exponent.'),
      reference: amount,
      exponent: signedAmount,
    }),
    z.strictObject({
      model: z.literal('exponential'),
      stress: signedAmount.describe('The factor is coefficient·exp(slope·(stress − reference)).'),
      reference: signedAmount.default(0),
      slope: signedAmount,
      coefficient: amount.default(1),
    }),
  ]),
]);

type StressFactor = z.output<typeof stressFactorSchema>;

export function stressFactor(factor: StressFactor, path: string): number {
  const value = evaluate(factor, path);
  if (!amount.safeParse(value).success) throw InputError.at(path, 'gives a factor outside 1e-30 to 1e30');
  return value;
}

function evaluate(factor: StressFactor, path: string): number {
  if (typeof factor === 'number') return factor;
  if (factor.model === 'power') return (factor.stress / factor.reference) ** factor.exponent;
  if (factor.model === 'exponential')
    return factor.coefficient * Math.exp(factor.slope * (factor.stress - factor.reference));
  const { celsius, kelvin, referenceCelsius, referenceKelvin, activationEnergy, activationKelvin } = factor;
  const applied = oneOf({ celsius, kelvin }, path).value + (kelvin === undefined ? ZERO_CELSIUS : 0);
  const reference =
    oneOf({ referenceCelsius, referenceKelvin }, path).value + (referenceKelvin === undefined ? ZERO_CELSIUS : 0);
  const activation =
    oneOf({ activationEnergy, activationKelvin }, path).value / (activationKelvin === undefined ? BOLTZMANN_IN_EV : 1);
  return Math.exp(activation * (1 / reference - 1 / applied));
}
