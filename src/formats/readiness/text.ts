import type { Readiness, RuleResult } from '../../core/readiness/readiness.js';
import { VERDICT_LABELS } from '../../core/readiness/verdict.js';
import { amount, plural } from '../../core/readiness/wording.js';

export const STATUS_LABELS: Record<RuleResult['status'], string> = { pass: 'Pass', fail: 'Fail', unknown: 'Unknown' };

/** What the verdict rests on. */
export function basisOf({ found, asOf, effort }: Readiness): string {
  const until = asOf ? ` up to ${asOf.slice(0, 16).replace('T', ' ')} UTC` : '';
  const clock = effort ? ` Test effort is the clock, and a full test day is ${amount(effort.fullPace)} of it.` : '';
  return `Based on ${plural(found, 'defect')}${until}.${clock}`;
}

/** When the gate will pass, and when shipping costs least, where there is something to say. */
export function outlookLines({ timing, costOptimum, rules }: Readiness): string[] {
  const isWorthSaying = timing?.target || rules.some(({ status }) => status !== 'pass');
  return [isWorthSaying ? timing?.sentence : undefined, costOptimum?.sentence].filter((line) => line !== undefined);
}

export function readinessText(name: string, readiness: Readiness): string {
  const rules = readiness.rules.map(
    ({ status, title, sentence }) => `  ${STATUS_LABELS[status].padEnd(8)} ${title}\n           ${sentence}`,
  );
  const paragraphs = [
    [`${name}: ${VERDICT_LABELS[readiness.verdict]}`, ...readiness.doubts.map(({ message }) => message)],
    rules,
    [...outlookLines(readiness), basisOf(readiness)],
  ];
  return paragraphs.map((lines) => lines.join('\n')).join('\n\n');
}
