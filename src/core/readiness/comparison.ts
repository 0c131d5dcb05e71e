import { z } from 'zod';
import { defectsAsOf, type Defect } from '../defects/defect.js';
import { firstInteger } from '../numerics/roots.js';
import { DAY_MS, isoOf } from '../time.js';

const RECENT_DAYS = 30;
const NEXT_DAYS = 90;
const CURVE_STEPS = 120;

export const courseSchema = z.object({
  startedAt: z.string().describe('Its first defect, from which ages count'),
  ageDays: z.number(),
  found: z.int(),
  atSameAge: z
    .object({
      found: z.int(),
      open: z.int(),
      foundInLast30Days: z.int(),
      foundInNext90Days: z.int().nullable().describe('Null until those days have been observed'),
    })
    .nullable()
    .describe('Null if it was not observed for that long'),
  curve: z.array(z.object({ ageDays: z.number(), found: z.int() })),
});
export type ReleaseCourse = z.infer<typeof courseSchema>;

/** How many of the ascending `instants` are no later than `until`. */
export function countUntil(instants: ArrayLike<number>, until: number): number {
  return firstInteger((index) => index >= instants.length || instants[index] > until);
}

export function findingTimes(defects: Defect[]): Float64Array {
  return Float64Array.from(defects, ({ foundAt }) => foundAt).sort();
}

/** How a release's defects came in, and where it stood at `sameAgeDays`: by default its own age. Null without defects. */
export function releaseCourse(defects: Defect[], asOf: number, sameAgeDays?: number): ReleaseCourse | null {
  const instants = findingTimes(defects);
  if (instants.length === 0) return null;
  const start = instants[0];
  const ageDays = (asOf - start) / DAY_MS;
  const age = sameAgeDays ?? ageDays;
  const instantAt = (days: number): number => Math.round(start + days * DAY_MS);
  const foundBy = (days: number): number => countUntil(instants, instantAt(days));
  const atSameAge = {
    found: foundBy(age),
    open: defectsAsOf(defects, instantAt(age)).filter(({ open }) => open).length,
    foundInLast30Days: foundBy(age) - foundBy(age - RECENT_DAYS),
    foundInNext90Days: age + NEXT_DAYS <= ageDays ? foundBy(age + NEXT_DAYS) - foundBy(age) : null,
  };
  // Years of an old release's tail would leave few points for the part that is compared.
  const shownDays = Math.min(ageDays, 2 * age + NEXT_DAYS);
  const ages = Array.from({ length: CURVE_STEPS + 1 }, (_, step) => shownDays * (step / CURVE_STEPS));
  return {
    startedAt: isoOf(start),
    ageDays,
    found: instants.length,
    atSameAge: age <= ageDays ? atSameAge : null,
    curve: ages.map((days) => ({ ageDays: days, found: foundBy(days) })),
  };
}
