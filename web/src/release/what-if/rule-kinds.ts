import type { Rule } from '../../api/types.js';

export interface Blank {
  field: 'atMost' | 'atLeast' | 'days' | 'confidence';
  /** For a screen reader. */
  name: string;
  /** Stored as a share, and typed as a percentage. */
  percent?: boolean;
}

interface RuleKind {
  title: string;
  /** The rule as a sentence with blanks to fill. */
  wording: (string | Blank)[];
  initial: Rule;
}

const MOST: Blank = { field: 'atMost', name: 'At most' };
const DAYS: Blank = { field: 'days', name: 'Days' };
const CONFIDENCE: (string | Blank)[] = [
  { field: 'confidence', name: 'Confidence in percent', percent: true },
  '% sure',
];

export const RULE_KINDS: Record<Rule['rule'], RuleKind> = {
  open: { title: 'Open defects', wording: ['At most', MOST, 'open'], initial: { rule: 'open', atMost: 0 } },
  new: {
    title: 'New defects',
    wording: ['At most', MOST, 'in the next', DAYS, 'days,', ...CONFIDENCE],
    initial: { rule: 'new', days: 30, atMost: 5, confidence: 0.9 },
  },
  remaining: {
    title: 'Defects remaining',
    wording: ['At most', MOST, 'still to come,', ...CONFIDENCE],
    initial: { rule: 'remaining', atMost: 10, confidence: 0.9 },
  },
  mtbf: {
    title: 'Time between defects',
    wording: ['At least', { field: 'atLeast', name: 'Days between defects' }, 'days apart,', ...CONFIDENCE],
    initial: { rule: 'mtbf', atLeast: 7, confidence: 0.9 },
  },
  intensity: {
    title: 'Defects a day',
    wording: ['At most', MOST, 'a day,', ...CONFIDENCE],
    initial: { rule: 'intensity', atMost: 0.2, confidence: 0.9 },
  },
  reliability: {
    title: 'Reliability',
    wording: [
      'No defect in',
      DAYS,
      'days,',
      { field: 'atLeast', name: 'Chance in percent', percent: true },
      '% likely',
    ],
    initial: { rule: 'reliability', days: 7, atLeast: 0.8 },
  },
};
