// Webhook throughput beside a bare insert, the time to a fresh estimate, and a large import under webhooks.
import { createHmac } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import autocannon from 'autocannon';
import writeWorkbook from 'write-excel-file/node';
import { exportOf, percentile, report, startServer, timed, until, withService } from './support.mjs';

const [CONNECTIONS, WARM_UP, DELIVERIES, ROUNDS] = [32, 3000, 15_000, 3];
const SECRET = 'secret of the benchmark';
let lastNumber = 0;

/** A signed GitHub event of about 2 KB that opens a new bug. */
function delivery() {
  const number = ++lastNumber;
  const time = new Date(Date.now() - (number % 5000) * 3_600_000).toISOString();
  const issue = {
    id: number,
    number,
    title: `Bug ${number}`,
    body: 'Steps. '.repeat(250),
    state: 'open',
    labels: [{ name: 'bug' }],
  };
  const body = JSON.stringify({
    action: 'opened',
    repository: { full_name: 'acme/app' },
    issue: { ...issue, created_at: time, updated_at: time },
  });
  const signature = `sha256=${createHmac('sha256', SECRET).update(body).digest('hex')}`;
  return {
    method: 'POST',
    body,
    headers: {
      'content-type': 'application/json',
      'x-github-event': 'issues',
      'x-github-delivery': `${number}`,
      'x-hub-signature-256': signature,
    },
  };
}

async function load(url, amount) {
  const requests = [{ setupRequest: (request) => ({ ...request, ...delivery() }) }];
  const result = await autocannon({ url, connections: CONNECTIONS, amount, requests, sampleInt: 20 });
  if (result['2xx'] !== amount) throw new Error(`Only ${result['2xx']} of ${amount} deliveries got 200.`);
  return { rate: amount / result.duration, p99: result.latency.p99 };
}

async function post(url) {
  const response = await fetch(url, delivery());
  if (!response.ok) throw new Error(`A delivery got ${response.status}.`);
  await response.text();
}

function workbookOf(csv) {
  const cellOf = (text) => (text.endsWith('Z') ? { value: new Date(text), format: 'yyyy-mm-dd hh:mm:ss' } : text);
  return writeWorkbook(csv.split('\n').map((row) => row.split(',').map(cellOf))).toBuffer();
}

await withService(async ({ call, databaseUrl }) => {
  async function connect(key) {
    await call('/projects', { key });
    return (await call(`/projects/${key}/sources`, { tracker: 'github', secret: SECRET })).webhookUrl;
  }
  const fresh = (key) => until(async () => !(await call(`/projects/${key}/releases/all/estimate`)).stale);

  const bare = await startServer('./bare-route.mjs', [], { DATABASE_URL: databaseUrl });
  const busy = await connect('busy');
  const rounds = [];
  for (const amount of [WARM_UP, ...Array(ROUNDS).fill(DELIVERIES)]) {
    const round = {
      plain: await load(`${bare.url}/plain`, amount),
      bare: await load(`${bare.url}/stack`, amount),
      ours: await load(busy, amount),
      lagMs: await timed(() => fresh('busy')),
    };
    if (amount === DELIVERIES) rounds.push(round);
    await sleep(2000);
  }
  await bare.stop();
  const median = (pick) => percentile(rounds.map(pick), 0.5);
  report(
    'bare insert, Fastify and pg alone',
    median(({ plain }) => plain.rate),
    'a second',
  );
  report(
    'bare insert, NestJS and TypeORM',
    median(({ bare }) => bare.rate),
    'a second',
  );
  report(
    'signed webhooks',
    median(({ ours }) => ours.rate),
    'a second',
  );
  report(
    'webhooks over the NestJS route',
    median(({ bare, ours }) => (100 * ours.rate) / bare.rate),
    '%',
    { atLeast: 80 },
  );
  report(
    'webhook latency, p99',
    median(({ ours }) => ours.p99),
    'ms',
    { atMost: 100 },
  );
  report('end of a burst to a fresh estimate, worst', Math.max(...rounds.map(({ lagMs }) => lagMs)), 'ms', {
    atMost: 2000,
  });

  const calm = await connect('calm');
  await call('/projects/calm/imports', exportOf(['1.0'], 1000));
  const lags = [];
  for (let round = 0; round < 40; round++) lags.push(await timed(() => post(calm).then(() => fresh('calm'))));
  report('one webhook to a fresh estimate, p95', percentile(lags, 0.95), 'ms', { atMost: 2000 });

  const csv = exportOf(['1.0', '2.0'], 50_000);
  for (const [format, file] of Object.entries({ csv, xlsx: await workbookOf(csv) })) {
    const [hook, waits] = [await connect(format), []];
    let importMs;
    const importing = timed(() => call(`/projects/${format}/imports`, file)).then((ms) => (importMs = ms));
    await Promise.all([importing, until(async () => waits.push(await timed(() => post(hook))) && importMs, 100)]);
    report(`import of 100,000 rows as ${format}`, importMs / 1000, 's', { atMost: 15 });
    report('slowest webhook to that project meanwhile', Math.max(...waits), 'ms', { atMost: 1000 });
    await fresh(format);
  }
});
