import type { ReactNode } from 'react';
import type { RuleResult } from '../api/types.js';
import { withPlainDates } from '../lib/dates.js';
import { amountOrNone, chance, percent } from '../lib/format.js';
import { Pill, type Status } from '../ui/tone.js';

const STATUSES: Record<RuleResult['status'], Status> = {
  pass: { tone: 'good', label: 'Met' },
  fail: { tone: 'bad', label: 'Not met' },
  unknown: { tone: 'unsure', label: 'Unknown' },
};

function figuresOf({ rule, value, threshold, confidence, probability }: RuleResult): string {
  const show = (number: number): string => (rule === 'reliability' ? chance(number) : amountOrNone(number));
  const parts = [
    value !== null &&
      `${confidence === null || rule === 'reliability' ? 'Now' : `At ${percent(confidence)} confidence`}: ${show(value)}`,
    `Limit: ${show(threshold)}`,
    rule !== 'open' && probability !== null && `Chance that it holds: ${chance(probability)}`,
  ];
  return parts.filter(Boolean).join(' · ');
}

export function RuleResults({ rules }: { rules: RuleResult[] }): ReactNode {
  return (
    <ul className="divided">
      {rules.map((rule, index) => (
        <li key={index}>
          <div className="row spread single">
            <strong>{rule.title}</strong>
            <Pill {...STATUSES[rule.status]} />
          </div>
          <p>{withPlainDates(rule.sentence)}</p>
          <p className="muted small">{figuresOf(rule)}</p>
        </li>
      ))}
    </ul>
  );
}
