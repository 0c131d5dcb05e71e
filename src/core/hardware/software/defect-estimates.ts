import { captureRecaptureSchema, estimateByCaptureRecapture } from '../../growth/calculators/capture-recapture.js';
import type { Bounds, DefectEstimate } from '../../growth/calculators/population.js';
import { estimateBySeeding, seedingSchema } from '../../growth/calculators/seeding.js';
import { curve } from '../../reports/curves.js';
import { defineKind, documentSchema, type Findings } from '../../reports/kind.js';
import { percent } from '../../percent.js';
import { asResults, chartOf, figuresOf, range, warnIf } from '../../reports/presenting.js';

const FEW_MATCHES = 5;
const LEVELS_DRAWN = [0.5, 0.6, 0.7, 0.8, 0.9, 0.95];

export const seedingKind = defineKind({
  name: 'seeding',
  title: 'Defects by seeding',
  summary: 'The defects left, from the share of seeded ones that testing found.',
  schema: documentSchema('seeding', seedingSchema.shape),
  compute: ({ seeded, seededFound, realFound, confidence }) => ({
    ...findingsOf((level) => estimateBySeeding({ seeded, seededFound, realFound, confidence: level }), confidence, {
      count: seededFound,
      meaning: 'seeded defects were found',
    }),
    assumptions: [
      'Seeded and real defects are equally easy to find, and the testers cannot tell them apart.',
      'Seeded defects are usually the easier ones, which makes the estimate too low.',
    ],
  }),
});

export const captureRecaptureKind = defineKind({
  name: 'capture-recapture',
  title: 'Defects by capture and recapture',
  summary: 'The defects left, from the overlap between two independent teams.',
  schema: documentSchema('capture-recapture', captureRecaptureSchema.shape),
  compute: ({ foundByFirst, foundBySecond, foundByBoth, confidence }) => ({
    ...findingsOf(
      (level) => estimateByCaptureRecapture({ foundByFirst, foundBySecond, foundByBoth, confidence: level }),
      confidence,
      { count: foundByBoth, meaning: 'defects were found by both teams' },
    ),
    assumptions: [
      'The two teams tested the same build and did not share what they found.',
      'All defects are equally easy to find. If both teams find the easy ones, the estimate is too low.',
    ],
  }),
});

function findingsOf(
  estimateAt: (confidence: number) => DefectEstimate,
  confidence: number,
  matches: { count: number; meaning: string },
): Findings {
  const estimate = estimateAt(confidence);
  const limit = (side: keyof Bounds) => (level: number) => estimateAt(level).remainingInterval[side] ?? Infinity;
  return {
    results: asResults(estimate),
    figures: figuresOf(
      ['Defects left', estimate.remaining ?? 'cannot be told'],
      [`Defects left, ${percent(confidence)} interval`, range(estimate.remainingInterval)],
      ['Defects found', estimate.found],
      ['Defects in all', estimate.total ?? undefined],
    ),
    charts: [
      chartOf('Defects left, by confidence', 'Confidence of the interval', 'Defects left', [
        curve('Upper limit', LEVELS_DRAWN, limit('upper')),
        curve('Lower limit', LEVELS_DRAWN, limit('lower')),
      ]),
    ],
    warnings: [
      ...warnIf(matches.count === 0, 'no-upper-limit', `No ${matches.meaning}, so any number may be left.`),
      ...warnIf(
        matches.count > 0 && matches.count < FEW_MATCHES,
        'few-matches',
        `Fewer than ${FEW_MATCHES} ${matches.meaning}. Go by the interval, not the estimate.`,
      ),
    ],
  };
}
