import { createHmac } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { deliver, eventually } from '../support/api.js';
import { GATE, readyRelease } from '../support/gated-release.js';
import { serveOnLoopback } from '../support/loopback.js';
import { DAY, MINUTE, startService, type TestService } from '../support/service.js';

let service: TestService;
beforeAll(async () => (service = await startService()));

async function addChannel(project: string, fields = {}) {
  const receiver = { status: 200, requests: [] };
  const origin = await serveOnLoopback(async (request, response) => {
    const body = await text(request);
    receiver.requests.push({ headers: request.headers, body, json: JSON.parse(body) });
    response.writeHead(receiver.status).end();
  });
  const url = `${origin}/secret-path`;
  const channel = await service.post(`${project}/channels`, { format: 'webhook', url, settleMinutes: 0, ...fields });
  const path = `${project}/channels/${channel.id}`;
  const log = async () => (await service.get(`${path}/notifications`)).items;
  const logShows = (items) => eventually(async () => expect(await log()).toMatchObject(items));
  return { ...channel, path, receiver, log, logShows };
}

it('signs a change of verdict, and tries again under the same id', async () => {
  const release = await readyRelease(service);
  const { receiver, secret, log, logShows } = await addChannel(release.project);
  receiver.status = 503;
  await release.openBlocker();
  await logShows([{ status: 'pending', error: 'It answered 503.' }]);
  receiver.status = 204;
  await service.asTimePasses(async () => expect(await log()).toMatchObject([{ status: 'delivered', error: null }]));

  const { headers, body, json } = receiver.requests.at(-1);
  expect(json).toMatchObject({ type: 'verdict.changed', data: { verdict: 'not-ready', previousVerdict: 'ready' } });
  expect(headers['webhook-id']).toBe(receiver.requests[0].headers['webhook-id']);
  const signed = `${headers['webhook-id']}.${headers['webhook-timestamp']}.${body}`;
  const signature = createHmac('sha256', Buffer.from(secret.replace('whsec_', ''), 'base64')).update(signed);
  expect(headers['webhook-signature']).toBe(`v1,${signature.digest('base64')}`);

  const stored = [await service.get(`${release.project}/channels`), await service.sql('SELECT * FROM channels')];
  expect(JSON.stringify(stored) + service.log()).not.toMatch(/secret-path|whsec_/);
});

it('says nothing of a verdict that flickers, and once of one that stays', async () => {
  const release = await readyRelease(service);
  const patient = await addChannel(release.project, { settleMinutes: 30 });
  const eager = await addChannel(release.project);
  const waitingChanges = (count) =>
    eventually(async () => {
      const [{ watched }] = await service.sql('SELECT watched FROM channels WHERE id = $1', [patient.id]);
      expect(Object.values(watched).filter(({ change }) => change)).toHaveLength(count);
    });
  const delivered = (count) => eager.logShows(Array(count).fill({ status: 'delivered' }));

  await release.openBlocker();
  await Promise.all([waitingChanges(1), delivered(1)]);
  await service.advanceClock(20 * MINUTE);
  await release.closeBlocker();
  await Promise.all([waitingChanges(0), delivered(2)]);
  await service.advanceClock(20 * MINUTE);
  await release.openBlocker();
  await Promise.all([waitingChanges(1), delivered(3)]);
  expect(await patient.log()).toEqual([]);

  await service.advanceClock(31 * MINUTE);
  await patient.logShows([{ status: 'delivered', event: { data: { verdict: 'not-ready' } } }]);
  expect(patient.receiver.requests).toHaveLength(1);
});

it('says nothing of the verdict of a release that has shipped', async () => {
  const release = await readyRelease(service);
  await service.post(`${release.project}/releases`, { key: 'out', gate: GATE, state: 'shipped' });
  await service.freshEstimate(release.project, 'out');
  const verdictOfShipped = async () => (await service.get(`${release.project}/releases/out/readiness`)).verdict;
  expect(await verdictOfShipped()).toBe('ready');
  const { logShows } = await addChannel(release.project);
  const aboutAll = { status: 'delivered', event: { data: { release: { key: 'all' } } } };

  await release.openBlocker();
  await eventually(async () => expect(await verdictOfShipped()).toBe('not-ready'));
  await logShows([aboutAll]);
  await release.closeBlocker();
  await logShows([aboutAll, aboutAll]);
});

it('drops undelivered news that is no longer true, and stops at 410', async () => {
  const release = await readyRelease(service);
  const { receiver, log, logShows } = await addChannel(release.project);
  receiver.status = 500;
  await release.openBlocker();
  await logShows([{ error: 'It answered 500.' }]);
  await release.closeBlocker();
  await logShows([{ event: { data: { verdict: 'ready' } } }, { status: 'superseded' }]);
  receiver.status = 410;
  await service.asTimePasses(async () =>
    expect(await log()).toMatchObject([{ status: 'failed', nextAttemptAt: null }, {}]),
  );
  expect((await log())[0].error).toContain('410');
});

it('tells Slack of a source that falls silent and recovers, with its name as text', async () => {
  const project = await service.newProject();
  const source = await service.newSource(project, 'generic', { name: '<!channel> & co' });
  await deliver(source, []);
  const { receiver, path, logShows } = await addChannel(project, { format: 'slack' });
  const sent = (type) => ({ status: 'delivered', event: { type } });
  await service.advanceClock(20 * DAY);
  await logShows([sent('source.failing')]);
  expect(receiver.requests[0].json.text).toContain('&lt;!channel&gt; &amp; co is silent');
  expect(receiver.requests[0].body).not.toContain('<!');

  await deliver(source, []);
  await logShows([sent('source.recovered'), {}]);
  await service.post(`${path}/test`);
  await logShows([sent('channel.test'), {}, {}]);
});
