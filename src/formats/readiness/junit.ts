import type { Readiness, RuleResult } from '../../core/readiness/readiness.js';

/** XML 1.0 has no way to write most control characters, so they become spaces. */
function escaped(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ').replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

type Case = Pick<RuleResult, 'title' | 'status' | 'sentence'>;

function outcomeOf({ status, sentence }: Case): string {
  const text = escaped(sentence);
  if (status === 'pass') return `<system-out>${text}</system-out>`;
  // What cannot be judged is an error, since CI servers show a skipped test as no trouble.
  const [tag, type] = status === 'fail' ? ['failure', 'not-ready'] : ['error', 'insufficient-evidence'];
  return `<${tag} type="${type}" message="${text}">${text}</${tag}>`;
}

/** A test for each rule, and one for the evidence. */
export function readinessJunit(name: string, { rules, doubts }: Readiness): string {
  const evidence: Case = {
    title: 'The evidence is sound',
    status: doubts.length > 0 ? 'unknown' : 'pass',
    sentence: doubts.map(({ message }) => message).join(' '),
  };
  const cases = [...rules, evidence];
  const count = (status: Case['status']): number => cases.filter((each) => each.status === status).length;
  const totals = `tests="${cases.length}" failures="${count('fail')}" errors="${count('unknown')}"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="faultcast gate" ${totals}>`,
    `  <testsuite name="${escaped(name)}" ${totals}>`,
    ...cases.map(
      (each) =>
        `    <testcase classname="${escaped(name)}" name="${escaped(each.title)}">${outcomeOf(each)}</testcase>`,
    ),
    '  </testsuite>',
    '</testsuites>',
  ].join('\n');
}
