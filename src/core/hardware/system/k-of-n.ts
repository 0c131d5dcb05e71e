import { binomialCdf, binomialLogMass, binomialSurvival } from '../../distributions/binomial.js';
import { balanced, type Chances, opposite, repeated } from '../chances.js';

/** That at least `needed` of `count` independent copies work. */
export function kOfN(needed: number, count: number, one: Chances): Chances {
  if (needed === count) return repeated(one, count);
  if (needed === 1) return opposite(repeated(opposite(one), count));
  // The binomial functions take one chance only, so they are given the smaller.
  if (one.works < one.fails) return opposite(kOfN(count - needed + 1, count, opposite(one)));
  const spares = count - needed;
  return balanced({ works: binomialCdf(count, one.fails, spares), fails: binomialSurvival(count, one.fails, spares) });
}

/** How fast the group's chance of failing grows with that of every copy. */
export function kOfNSlope(needed: number, count: number, one: Chances): number {
  const [chance, others] = one.fails < one.works ? [one.fails, count - needed] : [one.works, needed - 1];
  return count * Math.exp(binomialLogMass(count - 1, chance, others));
}
