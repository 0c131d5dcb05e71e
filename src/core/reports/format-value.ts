import type { ReportValue } from './report.js';

const DIGITS = 5;
const MOST_DIGITS = 15;

/** A value as people read it. A probability near 1 keeps its nines and three digits more. */
export function formatReportValue(value: ReportValue): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (value === null || !Number.isFinite(value)) return 'n/a';
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e9)) return Number(value.toPrecision(DIGITS)).toExponential();
  const nines = size < 1 ? Math.floor(-Math.log10(1 - size)) : 0;
  const digits = Math.min(MOST_DIGITS, Math.max(DIGITS, nines + 3, Math.floor(Math.log10(size)) + 1));
  return value.toLocaleString('en-US', { maximumSignificantDigits: digits });
}

const NAMES_SHOWN = 5;

/** For a message, which a long list must not swamp. */
export function listNames(names: string[]): string {
  const hidden = names.length - NAMES_SHOWN;
  return names.slice(0, NAMES_SHOWN).join(', ') + (hidden > 0 ? ` and ${hidden} more` : '');
}
