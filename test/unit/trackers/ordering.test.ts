import fc from 'fast-check';
import { findByName } from '../../../src/core/defects/identity.js';
import { issueOf, withEvent } from '../../../src/core/defects/issue-record.js';
import { WEBHOOKS } from '../../../src/formats/trackers/index.js';
import { aBug } from '../../support/trackers/bugs.js';
import { payloadOf, signed } from '../../support/trackers/deliveries.js';

const eventsOf = (tracker, payloads) =>
  payloads.flatMap((payload) => WEBHOOKS[tracker].read(signed(tracker, payload, 'secret')).events);
const issueAfter = (events) =>
  issueOf({ tracked: events.reduce((part, event) => withEvent(part, event, 0), null), imported: null });

test("GitHub's events of one second give one result in any order", () => {
  const { issue, repository } = payloadOf('github', 'created', aBug(1));
  const sent = (action, labels, label?, fields = {}) => ({
    action,
    repository,
    label: label && { name: label },
    issue: { ...issue, milestone: null, labels: labels.map((name) => ({ name })), ...fields },
  });
  const milestone = { title: '2.0' };
  const payloads = [
    sent('opened', ['triage']),
    sent('assigned', ['triage']),
    sent('labeled', ['triage', 'ui'], 'ui'),
    sent('unlabeled', ['ui'], 'triage'),
    sent('labeled', ['ui', 'bug'], 'bug'),
    sent('milestoned', ['ui', 'bug'], null, { milestone }),
    sent('closed', ['ui', 'bug'], null, { milestone, state: 'closed', closed_at: issue.updated_at }),
  ];
  const check = (order) => {
    const { labels, ...rest } = issueAfter(eventsOf('github', order));
    expect(labels.toSorted()).toEqual(['bug', 'ui']);
    expect(rest).toMatchObject({ state: 'closed', fixVersions: ['2.0'], resolvedAt: Date.parse(issue.updated_at) });
  };
  fc.assert(fc.property(fc.shuffledSubarray(payloads, { minLength: payloads.length }), check), { seed: 1 });
});

test("Jira's move finds the row that an export gave under the old key", () => {
  const payload = payloadOf('jira', 'updated', aBug(1));
  const changelog = { items: [{ field: 'Key', fromString: 'OLD-9', toString: payload.issue.key }] };
  const events = eventsOf('jira', [{ ...payload, changelog }]);
  const row = { key: 'OLD-9', createdAt: aBug(1).createdAt, sourceId: null, tracker: null };
  expect(findByName({ ...events[0].issue, sourceId: 'jira', tracker: 'jira' }, [row], true)).toBe(row);
  expect(issueAfter(events).key).toBe(payload.issue.key);
});

test('a generic update by id alone keeps the key, and may leave the status null', () => {
  const createdAt = '2026-01-31';
  const events = eventsOf('generic', [
    { id: 7, key: 'APP-12', createdAt },
    { id: 7, createdAt, status: null, title: 'Crash' },
  ]);
  expect(issueAfter(events)).toMatchObject({ key: 'APP-12', title: 'Crash', state: 'open' });
});
