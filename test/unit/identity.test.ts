import fc from 'fast-check';
import { findByName } from '../../src/core/defects/identity.js';
import { issueOf, withEvent, withRow } from '../../src/core/defects/issue-record.js';

const DAY = 86_400_000;
const fromFile = (fields) => ({ sourceId: null, tracker: null, createdAt: 0, ...fields });
const from = (tracker, fields, sourceId = tracker) => ({ sourceId, tracker, createdAt: 0, ...fields });

describe('identity', () => {
  it.each([
    [
      'a moved issue, by its id',
      from('jira', { externalId: '7', key: 'B-1' }),
      from('jira', { externalId: '7', key: 'A-9' }),
    ],
    ['an old export, by a former key', fromFile({ key: 'a-9' }), from('jira', { key: 'B-1', formerKeys: ['A-9'] })],
    [
      'a source that was made anew',
      from('github', { externalId: '7' }, 'new'),
      from('github', { externalId: '7' }, null),
    ],
    ['a bare number', fromFile({ key: '30', createdAt: 9 * DAY }), from('github', { key: 'acme/app#30' })],
    ['a padded number', fromFile({ key: '0030' }), from('bugzilla', { key: '30' })],
  ])('matches %s', (_, seen, known) => expect(findByName(seen, [known], true)).toBe(known));

  it.each([
    [
      'one id in two trackers',
      from('gitea', { externalId: '1', key: 'a/b#1' }),
      from('github', { externalId: '1', key: 'c/d#1' }),
    ],
    ['one number in two trackers', from('redmine', { key: '5', createdAt: 9 * DAY }), from('bugzilla', { key: '5' })],
    [
      'a key that was used again',
      from('github', { externalId: '2', key: 'a/b#1' }),
      from('github', { externalId: '1', key: 'a/b#1' }),
    ],
    ["a sheet's own numbering and Jira's", fromFile({ key: '22', createdAt: 9 * DAY }), from('jira', { key: 'KT-22' })],
  ])('keeps apart %s', (_, seen, known) => expect(findByName(seen, [known], true)).toBeUndefined());

  it('settles a number that two repositories share by the creation time', () => {
    const known = [from('github', { key: 'acme/app#3' }), from('github', { key: 'acme/lib#3', createdAt: 9 * DAY })];
    expect(findByName(fromFile({ key: '3', createdAt: 9 * DAY }), known, true)).toBe(known[1]);
    expect(findByName(fromFile({ key: '3', createdAt: 99 * DAY }), known, true)).toBeUndefined();
  });
});

describe('an issue record', () => {
  const snapshot = (fields) => ({ key: 'A-1', createdAt: 0, categorised: true, ...fields });

  it('comes out the same for events in any order, each any number of times', () => {
    const events = [
      { action: 'created', issue: snapshot({ updatedAt: 0, labels: [], resolvedAt: null }) },
      { action: 'updated', issue: snapshot({ updatedAt: 0, labels: ['bug'], resolvedAt: null }) },
      { action: 'updated', issue: snapshot({ updatedAt: 5, labels: ['bug'], resolvedAt: 5 }) },
      { action: 'deleted', at: 6, issue: snapshot({ updatedAt: 5, labels: ['bug'], resolvedAt: 5 }) },
      { action: 'restored', at: 7, issue: snapshot({ updatedAt: 5, labels: ['bug'], resolvedAt: 5 }) },
      { action: 'updated', issue: snapshot({ updatedAt: 8, labels: ['bug', 'ui'], state: 'open', resolvedAt: 5 }) },
    ];
    const orders = fc.shuffledSubarray([...events, ...events], { minLength: 2 * events.length });
    const check = (order) => {
      const tracked = order.reduce((part, event) => withEvent(part, event, 99), null);
      expect(tracked.presence.deleted).toBe(false);
      expect(issueOf({ tracked, imported: null })).toMatchObject({
        labels: ['bug', 'ui'],
        state: 'open',
        resolvedAt: null,
      });
    };
    fc.assert(fc.property(orders, check), { seed: 1 });
  });

  it('follows the later export where files give no updated time, so a reopening shows', () => {
    const closed = { snapshot: snapshot({ resolvedAt: 5 }), exportedAt: 10 };
    const reopened = { snapshot: snapshot({ resolvedAt: null }), exportedAt: 20 };
    for (const imported of [withRow(closed, reopened), withRow(reopened, closed)]) {
      expect(issueOf({ tracked: null, imported }).state).toBe('open');
    }
  });

  it('counts a duplicate again once it is reopened, though the file has no resolution column', () => {
    const closed = { snapshot: snapshot({ state: 'closed', resolution: 'Duplicate' }), exportedAt: 10 };
    const reopened = { snapshot: snapshot({ state: 'open' }), exportedAt: 20 };
    for (const imported of [withRow(closed, reopened), withRow(reopened, closed)]) {
      expect(issueOf({ tracked: null, imported }).resolution).toBeNull();
    }
  });

  it('follows the tracker past a file whose clock runs eight hours ahead', () => {
    const tracked = { snapshot: snapshot({ createdAt: 20_000, updatedAt: DAY + 1000, state: 'closed' }) };
    const row = snapshot({ createdAt: DAY / 3, updatedAt: DAY + DAY / 3, state: 'open' });
    expect(issueOf({ tracked, imported: { snapshot: row, exportedAt: 2 * DAY } }).state).toBe('closed');
  });

  it("takes a newer file's state, and the tracker's exact creation time", () => {
    const tracked = { snapshot: snapshot({ createdAt: 1234, updatedAt: 1234, state: 'open', title: 'Crash' }) };
    const imported = { snapshot: snapshot({ resolvedAt: DAY }), exportedAt: DAY };
    expect(issueOf({ tracked, imported })).toMatchObject({
      createdAt: 1234,
      title: 'Crash',
      state: 'closed',
      resolvedAt: DAY,
    });
  });
});
