import fc from 'fast-check';
import { InputError } from '../../../src/core/input-error.js';
import { optionalTime } from '../../../src/formats/trackers/fields.js';
import { TRACKERS, WEBHOOKS } from '../../../src/formats/trackers/index.js';
import { aBug } from '../../support/trackers/bugs.js';
import { payloadOf, signed } from '../../support/trackers/deliveries.js';

const read = (tracker, payload) => WEBHOOKS[tracker].read(signed(tracker, payload, 'secret'));
const eventOf = (tracker, payload) => read(tracker, payload).events[0];

const CLOSED_AT = Date.UTC(2025, 1, 1);
const closed = aBug(1, { closed: true, closedAt: CLOSED_AT, updatedAt: CLOSED_AT });

describe.each(TRACKERS)('%s', (tracker) => {
  test('a duplicate is closed at its time, with its resolution', () => {
    expect(eventOf(tracker, payloadOf(tracker, 'updated', { ...closed, duplicate: true })).issue).toMatchObject({
      state: 'closed',
      resolution: expect.stringMatching(/^duplicate$/i),
      createdAt: closed.createdAt,
      resolvedAt: CLOSED_AT,
      categorised: true,
    });
  });

  test('a reopened issue is open, whatever close time it kept', () => {
    const { issue } = eventOf(tracker, payloadOf(tracker, 'updated', { ...closed, closed: false }));
    expect(issue).toMatchObject({ state: 'open', resolution: null });
  });

  test('a byte-order mark is no obstacle, and a body that is not JSON is named', () => {
    const json = JSON.stringify(payloadOf(tracker, 'created', aBug(1)));
    expect(read(tracker, `\uFEFF${json}`)).toEqual(read(tracker, json));
    expect(() => read(tracker, json.slice(0, -5))).toThrow('body: is not valid JSON');
    expect(WEBHOOKS[tracker].deliveryId(signed(tracker, '{', 'secret'))).toBeNull();
  });

  test('any value in any field is read, or refused as bad input', () => {
    const pathsOf = (value) =>
      value && typeof value === 'object'
        ? Object.keys(value).flatMap((name) => [[name], ...pathsOf(value[name]).map((path) => [name, ...path])])
        : [];
    const paths = pathsOf(payloadOf(tracker, 'updated', closed));
    const outcome = (path, value) => {
      const payload = payloadOf(tracker, 'updated', closed);
      path.slice(0, -1).reduce((parent, name) => parent[name], payload)[path.at(-1)] = value;
      try {
        return (read(tracker, payload).events ?? []).every(({ issue }) => Number.isFinite(issue.createdAt));
      } catch (error) {
        return error instanceof InputError;
      }
    };
    fc.assert(fc.property(fc.constantFrom(...paths), fc.jsonValue({ maxDepth: 1 }), outcome), {
      seed: 1,
      numRuns: 300,
    });
  });
});

test.each([
  ['2020-03-04 05:06:07 UTC', '2020-03-04T05:06:07Z'],
  ['2020-03-04 05:06:07 +0100', '2020-03-04T04:06:07Z'],
  ['2020-03-04T05:06:07.890-0800', '2020-03-04T13:06:07.890Z'],
  ['2020-03-04T05:06:07.1234567Z', '2020-03-04T05:06:07.123Z'],
  ['2020-03-04T05:06:07', '2020-03-04T05:06:07Z'],
])('%s is %s', (text, instant) => {
  expect(optionalTime.parse(text)).toBe(Date.parse(instant));
});

test.each(['0001-01-01T00:00:00Z', '9999-01-01T00:00:00Z', '', null])('%j is no time', (text) => {
  expect(optionalTime.parse(text)).toBeNull();
});

test.each([
  ['jira', { webhookEvent: 'sprint_started' }],
  ['gitlab', { object_kind: 'merge_request', object_attributes: {} }],
  ['linear', { type: 'Comment', action: 'remove' }],
  ['azure-devops', { eventType: 'git.push' }],
  ['redmine', { type: 'wiki_page.deleted' }],
])('%s ignores %j', (tracker, payload) => {
  expect(read(tracker, payload).ignored).toMatch(/^Not a/);
});

test('a deleted GitHub comment does not delete its issue', () => {
  const sent = signed('github', payloadOf('github', 'deleted', aBug(1)), 'secret');
  expect(WEBHOOKS.github.read({ ...sent, headers: { 'x-github-event': 'issue_comment' } })).toHaveProperty('ignored');
});

test('GitLab leaves a milestone name alone until the milestone is taken off', () => {
  const payload = payloadOf('gitlab', 'updated', aBug(1));
  expect(eventOf('gitlab', payload).issue).not.toHaveProperty('fixVersions');
  payload.object_attributes.milestone_id = null;
  expect(eventOf('gitlab', payload).issue.fixVersions).toEqual([]);
});

test('an issue that Linear archives is not deleted', () => {
  const payload = payloadOf('linear', 'deleted', closed);
  delete payload.data.trashed;
  expect(eventOf('linear', payload).action).toBe('updated');
});

test('an update that takes a Linear issue out of the trash restores it', () => {
  const payload = { ...payloadOf('linear', 'updated', closed), updatedFrom: { trashed: true } };
  expect(eventOf('linear', payload).action).toBe('restored');
});

test('Azure DevOps with minimal details is told what to change', () => {
  expect(() => read('azure-devops', { eventType: 'workitem.updated', resource: { id: 2 } })).toThrow(
    'resource.revision: is missing; set "Resource details to send" to All',
  );
});

test('a later edit of a closed Bugzilla bug keeps its close time, and a stock server has no categories', () => {
  const payload = payloadOf('bugzilla', 'updated', { ...closed, updatedAt: CLOSED_AT + 5000 });
  delete payload.bug.type;
  const { issue } = eventOf('bugzilla', payload);
  expect(issue).toMatchObject({ state: 'closed', categorised: false });
  expect(issue).not.toHaveProperty('resolvedAt');
});

test("Jira's page keeps the site's context path", () => {
  expect(eventOf('jira', payloadOf('jira', 'created', aBug(1))).issue.url).toBe(
    'https://jira.example.com/jira/browse/APP-1',
  );
});

describe('generic', () => {
  const createdAt = '2026-01-31T14:05:00Z';
  const least = { key: 'A-1', createdAt };

  test('a key and a time are a bug report, and leave the other fields as they are', () => {
    expect(read('generic', least).events).toStrictEqual([
      { action: 'updated', issue: { key: 'A-1', createdAt: Date.parse(createdAt), categorised: false } },
    ]);
  });

  test('other spellings of the fields are read', () => {
    const payload = { ID: 7, summary: 'Crash', created_at: createdAt, 'Closed At': createdAt, tags: 'bug', version: 2 };
    expect(eventOf('generic', payload).issue).toMatchObject({
      externalId: '7',
      key: '7',
      title: 'Crash',
      state: 'closed',
      labels: ['bug'],
      affectedVersions: ['2'],
      categorised: true,
    });
  });

  test.each([
    ['In Progress', 'open', null],
    ['Erledigt', 'closed', undefined],
    ['Rejected', 'closed', 'Rejected'],
  ])('the status %s is %s', (status, state, resolution) => {
    const { issue } = eventOf('generic', { ...least, status });
    expect([issue.state, issue.resolution]).toEqual([state, resolution]);
  });

  test('a legacy code page is refused, not misread', () => {
    const body = Buffer.from(JSON.stringify({ ...least, type: 'Défaut' }), 'latin1');
    expect(() => WEBHOOKS.generic.read({ headers: {}, body })).toThrow('is not UTF-8');
  });

  test('a batch is an array or an object, and an empty one is a heartbeat', () => {
    expect(read('generic', [least, least]).events).toHaveLength(2);
    expect(read('generic', { issues: [least] }).events).toHaveLength(1);
    expect(read('generic', []).event).toBe('heartbeat');
  });

  test.each([
    [
      { issues: [least, least, least, { key: 'A-4', createdAt: '31/01/2026' }] },
      'issues[3].createdAt: expected a time',
    ],
    [[{ key: 'A-1' }], 'issues[0].createdAt'],
    [{ createdAt }, 'id: give an id or a key'],
    [{ ...least, state: 'pondering' }, 'state: expected "open" or "closed"'],
    [{ ...least, createdAt: '2026-02-30' }, 'createdAt'],
    [{ ...least, labels: [{}] }, 'labels'],
    [{ issues: 3 }, 'issues'],
  ])('%j is refused', (payload, message) => {
    expect(() => read('generic', payload)).toThrow(message);
  });
});
