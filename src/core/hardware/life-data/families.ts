/** The rough size of the lives and their coefficient of variation, from which a search starts. */
export interface Guess {
  mean: number;
  cv: number;
}

interface Parameter {
  start: (guess: Guess) => number;
  /** For a parameter that may be negative, its natural step. The others are searched on their logarithm. */
  step?: (guess: Guess) => number;
}

const atMean: Parameter = { start: ({ mean }) => mean };
const atSd: Parameter = { start: ({ mean, cv }) => mean * cv };
const atRate: Parameter = { start: ({ mean }) => 1 / mean };
const atShape: Parameter = { start: ({ cv }) => 1 / cv };

/** The laws that can be fitted, with their parameters named as a document names them. */
export const FAMILIES = {
  exponential: { rate: atRate },
  weibull: { shape: atShape, scale: atMean },
  lognormal: { mu: { start: ({ mean }) => Math.log(mean), step: () => 1 }, sigma: { start: ({ cv }) => cv } },
  normal: { mean: atMean, sd: atSd },
  gamma: { shape: { start: ({ cv }) => 1 / cv ** 2 }, mean: atMean },
  'inverse-gaussian': { mean: atMean, cv: { start: ({ cv }) => cv } },
  rayleigh: { sigma: atMean },
  'truncated-normal': { mu: { ...atMean, step: atSd.start }, sigma: atSd },
  gompertz: { rate: atRate, growth: { start: () => 0, step: atRate.start } },
  'exponentiated-weibull': { shape: atShape, scale: atMean, power: { start: () => 1 } },
} satisfies Record<string, Record<string, Parameter>>;

export type Family = keyof typeof FAMILIES;

export const USUAL_FAMILIES: Family[] = ['exponential', 'weibull', 'lognormal', 'normal', 'gamma', 'inverse-gaussian'];

/** Moves a parameter from its start by `offset` steps. */
export function searchAxes(family: Family, guess: Guess): [name: string, valueAt: (offset: number) => number][] {
  return Object.entries<Parameter>(FAMILIES[family]).map(([name, { start, step }]) => [
    name,
    (offset) => (step ? start(guess) + offset * step(guess) : start(guess) * Math.exp(offset)),
  ]);
}
