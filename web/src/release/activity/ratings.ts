import type { BySeverity } from '../../api/types.js';
import type { Series } from '../../charts/series.js';
import { amount } from '../../lib/format.js';
import { SEVERITY_NAMES } from '../../lib/severities.js';

export type Rating = keyof BySeverity;

export const RATING_NAMES: Record<Rating, string> = { ...SEVERITY_NAMES, unrated: 'Unrated' };

export const totalOf = (counts: BySeverity): number => Object.values(counts).reduce((sum, count) => sum + count, 0);

/** Those that occur, worst first. */
export const ratingsIn = (counts: BySeverity): Rating[] =>
  (Object.keys(RATING_NAMES) as Rating[]).filter((rating) => counts[rating] > 0);

export const seriesOf = (rating: Rating): Series => ({
  label: RATING_NAMES[rating],
  color: `var(--${rating})`,
  shape: 'area',
});

export const linesOf = (counts: BySeverity): string[] =>
  ratingsIn(counts).map((rating) => `  ${RATING_NAMES[rating]}: ${amount(counts[rating])}`);
