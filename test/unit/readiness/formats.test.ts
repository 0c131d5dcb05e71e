import { assessReadiness, DEFAULT_GATE } from '../../../src/core/readiness/index.js';
import { withDoubts } from '../../../src/core/readiness/verdict.js';
import { readinessJunit } from '../../../src/formats/readiness/junit.js';
import { readinessMarkdown } from '../../../src/formats/readiness/markdown.js';
import { slackMessage } from '../../../src/formats/readiness/slack.js';
import { defectOn, releaseOn } from '../../support/defect-histories.js';

const MARKUP = '<b>"x" & [y](https://example.com) | @all\n# \u0000<!channel>';
const blocked = assessReadiness(releaseOn(9, [defectOn(1, { open: true, severity: 'blocker' })]), DEFAULT_GATE);
const readiness = withDoubts(blocked, [{ code: 'source-failing', message: MARKUP }]);

it('keeps names and errors as text in Markdown', () => {
  const markdown = readinessMarkdown(MARKUP, readiness);
  expect(markdown).not.toMatch(/(?<!\\)[<[]|@all|https:\/\/|\n# /);
  expect(markdown).toContain('| Fail | No open defects of critical severity or worse | 0 | 1 |');
});

it('reports a failed rule as a failure and what is unknown as errors in JUnit', () => {
  const xml = readinessJunit(MARKUP, readiness);
  expect(xml).toContain('tests="3" failures="1" errors="2"');
  expect(xml).not.toMatch(/<b>|<!|"x"| & /);
  expect(xml).not.toContain('\u0000');
});

it('lets no text mention or link in Slack', () => {
  const body = JSON.stringify(slackMessage({ headline: MARKUP, detail: MARKUP, url: 'http://127.0.0.1:3000/' }));
  expect(body.match(/<[^>]*>/g)).toEqual(['<http://127.0.0.1:3000/|Open in Faultcast>']);
});
