import type { Severity } from '../defects/severity.js';
import { percent } from '../percent.js';

/** Whole numbers in full, others to three digits. */
export function amount(value: number): string {
  return value.toLocaleString('en-US', value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 });
}

export function plural(count: number, noun: string): string {
  return `${amount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** A forecast probability. It is rounded down, so that a near miss never reads as the confidence that was asked for. */
export function chance(probability: number): string {
  if (probability < 0.01) return 'under 1%';
  if (probability > 0.999) return 'over 99.9%';
  const steps = probability < 0.9 ? 100 : 1000;
  return percent(Math.floor(probability * steps + 1e-9) / steps);
}

/** What follows "defects" in a rule that is limited to a severity. */
export function ofSeverity(severity: Severity | undefined): string {
  if (!severity) return '';
  return severity === 'blocker' ? ' of blocker severity' : ` of ${severity} severity or worse`;
}

/** Such as "about 3 new defects in 30 days (perhaps up to 7)". */
export function expectCount(likely: number, bound: number, noun: string, scope: string): string {
  const worst = bound > likely && Number.isFinite(bound) ? ` (perhaps up to ${amount(bound)})` : '';
  return `${likely === 0 ? `no ${noun}s` : `about ${plural(likely, noun)}`}${scope}${worst}`;
}

export function odds(outcome: string, probability: number, needed: number): string {
  const link = probability >= needed ? 'and' : 'but';
  return `the chance of ${outcome} is ${chance(probability)}, ${link} the gate asks for ${percent(needed)}.`;
}

export function countOdds(rule: { atMost: number; confidence: number }, probability: number): string {
  return odds(rule.atMost === 0 ? 'none' : `at most ${amount(rule.atMost)}`, probability, rule.confidence);
}

export function atMost(count: number, noun: string): string {
  return count === 0 ? `No ${noun}s` : `At most ${plural(count, noun)}`;
}
