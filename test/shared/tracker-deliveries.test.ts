import { readFileSync } from 'node:fs';
import { TRACKERS } from '../../src/formats/trackers/index.js';
import { send } from '../support/api.js';
import { startService } from '../support/service.js';
import { sharedPath } from '../support/shared.js';
import { signed } from '../support/trackers/deliveries.js';

const textOf = (file) => readFileSync(sharedPath('trackers/payloads', file), 'utf8');
const entries = JSON.parse(textOf('index.json')).payloads.filter(
  ({ tracker, kind }) => TRACKERS.includes(tracker) && kind === 'webhook',
);

let service;
beforeAll(async () => (service = await startService()));

test.each(entries)('$file, sent to the service, is listed as the index says', async (entry) => {
  const project = await service.newProject();
  const source = await service.newSource(project, entry.tracker);
  const { body, headers } = signed(entry.tracker, textOf(entry.file), source.secret);
  const recorded = Object.entries(entry.headers).map(([name, value]) => [name.toLowerCase(), value]);
  const answer = await send('POST', source.webhookUrl, body, { ...headers, ...Object.fromEntries(recorded) });
  const { items } = await service.get(`${project}/defects?show=all`);

  const wanted = entry.expect;
  expect(answer).toMatchObject({ status: 200, body: { outcome: wanted?.created ? 'stored' : 'ignored' } });
  if (!wanted?.created) return expect(items).toEqual([]);
  const item = items.find(({ externalId }) => externalId === wanted.external_id);
  expect(item).toMatchObject({
    key: wanted.key,
    foundAt: wanted.created,
    resolvedAt: wanted.resolved,
    state: wanted.state,
  });
  expect(/deleted/.test(item.leftOut)).toBe(Boolean(wanted.deleted ?? wanted.moved_to_external_id));
});
