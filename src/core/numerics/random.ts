import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** Draws uniformly from (0, 1), ends excluded, so that `distribution.quantile(random())` is always finite. */
export type Random = () => number;

export function seededRandom(seed: number): Random {
  const generator = xoroshiro128plus(seed);
  // Nearby seeds start in nearly the same state, and would give nearly the same first draws.
  generator.jump();
  return () => uniformFloat64(generator) || Number.EPSILON / 4;
}
