import type { Rule } from '../../api/types.js';

export interface Blank {
  field: 'atMost' | 'atLeast' | 'days' | 'confidence';
  /** For a screen reader. */
  name: string;
  /** Stored as a share, and typed as a percentage. */
  percent?: boolean;
  /** The words after it, which stay on its line. */
  unit?: string;
}

interface RuleKind {
  title: string;
  /** The rule as a sentence with blanks to fill. */
  wording: (string | Blank)[];
  initial: Rule;
}

const most = (unit?: string): Blank => ({ field: 'atMost', name: 'At most', unit });
const DAYS: Blank = { field: 'days', name: 'Days', unit: 'days,' };
const CONFIDENCE: Blank = { field: 'confidence', name: 'Confidence in percent', percent: true, unit: '% sure' };

export const RULE_KINDS: Record<Rule['rule'], RuleKind> = {
  open: { title: 'Open defects', wording: ['At most', most('open')], initial: { rule: 'open', atMost: 0 } },
  new: {
    title: 'New defects',
    wording: ['At most', most(), 'in the next', DAYS, CONFIDENCE],
    initial: { rule: 'new', days: 30, atMost: 5, confidence: 0.9 },
  },
  escapes: {
    title: 'Reports after shipping',
    wording: ['At most', most(), 'in the first', { ...DAYS, unit: 'days after shipping,' }, CONFIDENCE],
    initial: { rule: 'escapes', days: 90, atMost: 10, confidence: 0.9 },
  },
  remaining: {
    title: 'Defects remaining',
    wording: ['At most', most('still to come,'), CONFIDENCE],
    initial: { rule: 'remaining', atMost: 10, confidence: 0.9 },
  },
  mtbf: {
    title: 'Time between defects',
    wording: ['At least', { field: 'atLeast', name: 'Days between defects', unit: 'days apart,' }, CONFIDENCE],
    initial: { rule: 'mtbf', atLeast: 7, confidence: 0.9 },
  },
  intensity: {
    title: 'Defects a day',
    wording: ['At most', most('a day,'), CONFIDENCE],
    initial: { rule: 'intensity', atMost: 0.2, confidence: 0.9 },
  },
  reliability: {
    title: 'Reliability',
    wording: ['No defect in', DAYS, { field: 'atLeast', name: 'Chance in percent', percent: true, unit: '% likely' }],
    initial: { rule: 'reliability', days: 7, atLeast: 0.8 },
  },
};
