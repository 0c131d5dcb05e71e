import { readFileSync } from 'node:fs';
import { completeIssue } from '../../src/core/defects/issue.js';
import { isoOf } from '../../src/core/time.js';
import { bugzillaBugSchema, bugzillaSnapshot } from '../../src/formats/trackers/bugzilla.js';
import { gitlabRestEvent, gitlabRestIssueSchema } from '../../src/formats/trackers/gitlab.js';
import { TRACKERS, WEBHOOKS } from '../../src/formats/trackers/index.js';
import { sharedPath } from '../support/shared.js';

const bytesOf = (file) => readFileSync(sharedPath('trackers/payloads', file));
const jsonOf = (file) => JSON.parse(bytesOf(file).toString());
const entries = jsonOf('index.json').payloads.filter(({ tracker }) => TRACKERS.includes(tracker));

const REST_READERS = {
  gitlab: (page) => page.map((issue) => gitlabRestEvent(gitlabRestIssueSchema.parse(issue), '')),
  bugzilla: ({ bugs }) =>
    bugs.map((bug) => ({ action: 'updated', issue: bugzillaSnapshot(bugzillaBugSchema.parse(bug), null) })),
};

function read({ file, tracker, kind, headers }) {
  if (kind === 'rest') return { events: REST_READERS[tracker](jsonOf(file)) };
  const lowerCased = Object.entries(headers ?? {}).map(([name, value]) => [name.toLowerCase(), value]);
  return WEBHOOKS[tracker].read({ headers: Object.fromEntries(lowerCased), body: bytesOf(file) });
}

const timeOf = (instant) => (instant === null ? null : isoOf(instant));
const asList = (value) => [value ?? []].flat();

test('the index lists payloads for seven of the trackers', () => {
  expect(new Set(entries.map(({ tracker }) => tracker)).size).toBe(7);
});

test.each(entries.filter((entry) => entry.expect === null))('$file is acknowledged and not stored', (entry) => {
  expect(read(entry)).toEqual({ event: expect.any(String), ignored: expect.any(String) });
});

test.each(entries.filter((entry) => entry.expect?.needs_rest_fetch))('$file is left to sync', (entry) => {
  expect(read(entry).ignored).toContain(`Bug ${entry.expect.external_id} is private`);
});

test.each(entries.filter((entry) => entry.expect?.created))('$file gives what the index says', (entry) => {
  const wanted = entry.expect;
  const [first, ...others] = read(entry).events;
  const issue = completeIssue(first.issue);
  expect({ ...issue, times: [issue.createdAt, issue.updatedAt, issue.resolvedAt].map(timeOf) }).toMatchObject({
    externalId: wanted.external_id,
    key: wanted.key,
    times: [wanted.created, wanted.updated, wanted.resolved],
    state: wanted.state,
    resolution: wanted.resolution,
    type: wanted.type,
    labels: wanted.labels,
    priority: wanted.priority,
    severity: wanted.severity,
    affectedVersions: asList(wanted.affected_version),
    fixVersions: asList(wanted.milestone),
    components: asList(wanted.component),
  });
  expect(first.action === 'deleted').toBe(Boolean(wanted.deleted ?? wanted.moved_to_external_id));
  expect(others.map((other) => other.issue.externalId)).toEqual(asList(wanted.moved_to_external_id));
});
