import { z } from 'zod';
import { defectsAsOf, type Defect } from '../defects/defect.js';
import { countUpTo } from '../numerics/arithmetic.js';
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

export function findingTimes(defects: Defect[]): number[] {
  return defects.map(({ foundAt }) => foundAt).sort((a, b) => a - b);
}

/** How a release's defects came in, and where it stood at `sameAgeDays`: by default its own age. Null without defects. */
export function releaseCourse(defects: Defect[], asOf: number, sameAgeDays?: number): ReleaseCourse | null {
  const instants = findingTimes(defects);
  if (instants.length === 0) return null;
  const start = instants[0];
  const ageDays = (asOf - start) / DAY_MS;
  const age = sameAgeDays ?? ageDays;
  const instantAt = (days: number): number => Math.round(start + days * DAY_MS);
  const foundBy = (days: number): number => countUpTo(instants, instantAt(days));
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
