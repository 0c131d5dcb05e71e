import type { Readiness, RuleResult, Verdict } from '../../core/readiness/readiness.js';
import { VERDICT_LABELS } from '../../core/readiness/verdict.js';
import { percent } from '../../core/percent.js';
import { amount, chance } from '../../core/readiness/wording.js';
import { basisOf, outlookLines, STATUS_LABELS } from './text.js';

const MARKS: Record<Verdict, string> = { ready: '✅', 'not-ready': '❌', 'insufficient-evidence': '❔' };

/** GitHub and GitLab find mentions and links even after a backslash, so a zero-width space breaks those. */
function escaped(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .replace(/[\\`*_[\]<>|~&$#!]/g, '\\$&')
    .replace(/@|#|:(?=\/\/)|www(?=\.)/gi, '$&\u200b');
}

function rowOf({ rule, status, title, threshold, value, confidence, probability, sentence }: RuleResult): string[] {
  const isChance = rule === 'reliability';
  return [
    STATUS_LABELS[status],
    escaped(title),
    isChance ? percent(threshold) : amount(threshold),
    value === null ? '' : isChance ? chance(value) : amount(value),
    probability === null || confidence === null ? '' : chance(probability),
    escaped(sentence),
  ];
}

export function readinessMarkdown(name: string, readiness: Readiness): string {
  const { verdict, doubts, rules } = readiness;
  const table = [
    ['Result', 'Rule', 'Threshold', 'Now', 'Chance', 'Why'],
    ['---', '---', '---:', '---:', '---:', '---'],
    ...rules.map(rowOf),
  ];
  return [
    `### ${MARKS[verdict]} ${escaped(name)}: ${VERDICT_LABELS[verdict]}`,
    ...doubts.map(({ message }) => `> ${escaped(message)}`),
    table.map((cells) => `| ${cells.join(' | ')} |`).join('\n'),
    ...[...outlookLines(readiness), basisOf(readiness)].map(escaped),
  ].join('\n\n');
}
