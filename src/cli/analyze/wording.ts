import { amount } from '../../core/readiness/wording.js';

const LINE_WIDTH = 110;

/** A missing value is a dash, and one too long to read has an exponent. */
export function figure(value: number | null | undefined): string {
  if (value == null) return '-';
  return value >= 1e10 || (value > 0 && value < 1e-4) ? value.toExponential(2) : amount(value);
}

/** An indented item, wrapped to the width of the report. */
export function bullet(text: string): string {
  const lines = text.match(new RegExp(`\\S.{0,${LINE_WIDTH - 5}}(?= |$)|\\S+`, 'g')) ?? [];
  return `  - ${lines.join('\n    ')}`;
}
