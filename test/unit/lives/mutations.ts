const EXTREMES = [0, 1e-30, 1e-12, 1e-6, 0.05, 0.5, 0.999999999999, 1, 2, 1000, 1e6, 1e9, 1e30, -1];

/** Copies of a document with some of its numbers, switches and laws changed, and some fields left out. */
export function mutator(random) {
  const pick = (options) => options[Math.floor(random() * options.length)];
  const near = (value, decades) => value * 10 ** (decades * (2 * random() - 1));
  const anyLaw = (size) =>
    pick([
      { distribution: 'exponential', mean: size },
      { distribution: 'weibull', shape: near(2, 1.5), scale: size },
      { distribution: 'rayleigh', sigma: size },
      { distribution: 'normal', mean: size, sd: near(size / 20, 1.5) },
      { distribution: 'truncated-normal', mu: size, sigma: near(size, 1) },
      { distribution: 'truncated-normal', mu: size, sigma: near(size, 1), lower: size / 2, upper: 2 * size },
      { distribution: 'lognormal', mean: size, sd: near(size, 2) },
      { distribution: 'gamma', shape: near(5, 2), mean: size },
      { distribution: 'inverse-gaussian', mean: size, cv: near(0.5, 2) },
      { distribution: 'uniform', lower: size / 2, upper: size },
      { distribution: 'power-law', coefficient: size ** -2, exponent: 1 },
      { distribution: 'gompertz', rate: 1 / size, growth: pick([-1, 1]) * near(1 / size, 2) },
      { distribution: 'bathtub', hazard: [2, 0, 3].map((rate, step) => ({ time: step * size, rate: rate / size })) },
      { distribution: 'exponentiated-weibull', shape: near(2, 1), scale: size, power: near(1, 1) },
    ]);
  const mutate = (value, share) => {
    if (typeof value === 'boolean') return random() < share ? !value : value;
    if (typeof value === 'number') {
      if (random() > share) return value;
      const changed = random() < 0.4 ? pick(EXTREMES) : near(value, 2);
      return Number.isInteger(value) && changed > 1 ? Math.round(changed) : changed;
    }
    if (Array.isArray(value)) return value.map((item) => mutate(item, share / 2));
    if (typeof value !== 'object') return value;
    const isReplaced = value.distribution && random() < 0.6;
    const entries = Object.entries(isReplaced ? anyLaw(value.mean ?? value.scale ?? 1000) : value);
    const kept = entries.filter(([key]) => key === 'kind' || key === 'method' || random() > 0.03);
    return Object.fromEntries(kept.map(([key, child]) => [key, mutate(child, share)]));
  };
  return (document) => mutate(document, pick([0.1, 0.3, 0.6]));
}

const PROBABILITY =
  /([rR]eliability|[pP]robability|[aA]vailability|(produc|consum)erRisk|Confidence)$|^(atMost|atLeast)$/;

/** The places in a kind's findings that hold NaN, or a probability outside 0 to 1. */
export function faultsIn(value, path = '', key = '') {
  if (typeof value === 'string') return /NaN|undefined/.test(value) ? [`${path} = ${value}`] : [];
  if (typeof value === 'number') {
    const isStray = PROBABILITY.test(key) && (value < 0 || value > 1 + 1e-9);
    return Number.isNaN(value) || isStray ? [`${path} = ${value}`] : [];
  }
  return Object.entries(value ?? {}).flatMap(([name, child]) => faultsIn(child, `${path}.${name}`, name));
}
