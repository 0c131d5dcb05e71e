const TITLES: Partial<Record<string, string>> = {
  'jelinski-moranda': 'Jelinski-Moranda',
  'schick-wolverton': 'Schick-Wolverton',
  'hypergeometric-logistic': 'logistic hypergeometric',
  'constant-rate': 'constant rate',
  'power-law': 'power law',
  'musa-okumoto': 'Musa-Okumoto',
  'goel-okumoto': 'Goel-Okumoto',
  rayleigh: 'Rayleigh',
  'delayed-s': 'delayed S-shaped',
  'inflection-s': 'inflection S-shaped',
  pareto: 'Pareto',
  gompertz: 'Gompertz',
  'truncated-gumbel': 'truncated Gumbel',
  'truncated-normal': 'truncated normal',
  weibull: 'Weibull',
  frechet: 'Fréchet',
};

/** A model's name as it is written within a sentence. */
export function modelTitle(name: string): string {
  return TITLES[name] ?? name;
}
