import type { Defect } from '../defects/defect.js';
import { sum } from '../numerics/arithmetic.js';
import { gammaQuantile } from '../numerics/gamma.js';
import type { Random } from '../numerics/random.js';
import { DAY_MS } from '../time.js';

/** Draws the further days that a defect stays open, when it has been for `age` days. */
export type FixTime = (age: number, random: Random) => number;

interface Spell {
  days: number;
  open: boolean;
  /** How much it counts. */
  weight: number;
}

const SCALES = [1, 3, 10, 30, 100, 300, 1000];
/** The prior: one defect that took a month. It matters only while hardly any has been fixed. */
const PRIOR: Spell = { days: 30, open: false, weight: 1 };
/** Where fewer of a rule's own defects have been fixed, the release's others make up the difference. */
const ENOUGH_FIXES = 5;
/** Teams also clear out old defects now and then. A young release cannot show that, and its law would keep many for ever. */
const CLEAR_OUT_HALF_LIFE = 730;

/**
 * Most defects are fixed soon and a few linger for years, so the time to fix is a Lomax law: the longer a defect has been
 * open, the less likely a fix. Its scale is the likeliest one, and its shape is given at each of `levels` of the
 * posterior.
 */
export function fixTimesOf(
  defects: Defect[],
  isCovered: (defect: Defect) => boolean,
  now: number,
  levels: number[],
): FixTime[] {
  const own = spellsOf(defects.filter(isCovered), now);
  const others = [
    PRIOR,
    ...spellsOf(
      defects.filter((defect) => !isCovered(defect)),
      now,
    ),
  ];
  const weight = Math.min(1, Math.max(1, ENOUGH_FIXES - fixesIn(own)) / fixesIn(others));
  const spells = [...own, ...others.map((spell) => ({ ...spell, weight }))];
  const scale = likeliestScale(spells);
  const [fixes, exposure] = [fixesIn(spells), exposureOf(spells, scale)];
  return levels.map((level) => {
    const shape = gammaQuantile(fixes, level) / exposure;
    return (age, random) =>
      Math.min((scale + age) * (random() ** (-1 / shape) - 1), -CLEAR_OUT_HALF_LIFE * Math.log2(random()));
  });
}

function spellsOf(defects: Defect[], now: number): Spell[] {
  return defects.flatMap(({ foundAt, open, resolvedAt }) => {
    const until = open ? now : resolvedAt;
    return until === null ? [] : { days: Math.max(0, until - foundAt) / DAY_MS, open, weight: 1 };
  });
}

function fixesIn(spells: Spell[]): number {
  return sum(spells.map(({ open, weight }) => (open ? 0 : weight)));
}

function exposureOf(spells: Spell[], scale: number): number {
  return sum(spells.map(({ days, weight }) => weight * Math.log1p(days / scale)));
}

function likeliestScale(spells: Spell[]): number {
  const fixed = spells.filter(({ open }) => !open);
  const logLikelihoods = SCALES.map(
    (scale) =>
      -fixesIn(fixed) * Math.log(exposureOf(spells, scale)) -
      sum(fixed.map(({ days, weight }) => weight * Math.log(scale + days))),
  );
  return SCALES[logLikelihoods.indexOf(Math.max(...logLikelihoods))];
}
