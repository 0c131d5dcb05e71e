import { deliver } from '../support/api.js';
import { runCli } from '../support/cli.js';
import { startService } from '../support/service.js';
import { CREDENTIAL, startMockTracker } from '../support/trackers/mock-tracker.js';
import { someBugs } from '../support/trackers/synced-source.js';

let service;
beforeAll(async () => (service = await startService()));

const connect = (args, env = {}) =>
  runCli(['connect', ...args], { env: { FAULTCAST_URL: service.url, FAULTCAST_TOKEN: service.token, ...env } });

const printed = (stdout, name) => new RegExp(`^${name}: +(\\S+)$`, 'm').exec(stdout)[1];

test('creates the project, prints the steps and follows the backfill; a bad credential is put right with --source', async () => {
  const mock = await startMockTracker('jira-cloud', someBugs(45));
  const args = [
    'jira',
    'APP',
    '--project',
    'shop',
    '--base-url',
    mock.origin,
    '--api',
    'jira-cloud',
    '--user',
    'me@example.com',
  ];
  const refused = await connect(args, { FAULTCAST_TRACKER_CREDENTIAL: 'expired' });
  const id = printed(refused.stdout, 'Source');
  expect(refused.stdout).toContain('Created the project shop.');
  expect(refused.stdout).toContain('Create a WebHook');
  expect(refused).toMatchObject({ code: 3, stderr: expect.stringMatching(`refused the credential.*--source ${id}`) });

  const { code, stdout, stderr } = await connect([...args, '--source', id], {
    FAULTCAST_TRACKER_CREDENTIAL: CREDENTIAL,
  });
  expect(code).toBe(0);
  expect(stdout).toContain('Fetched 45 issues. The project has 45 defects.');
  expect(stdout + stderr).not.toContain(CREDENTIAL);
  expect((await service.get('/projects/shop/sources')).items).toHaveLength(1);
});

test('the printed URL and secret work, and a secret of your own replaces that one', async () => {
  const { stdout } = await connect(['generic', '--project', 'hooks']);
  const source = { webhookUrl: printed(stdout, 'Webhook URL'), secret: printed(stdout, 'Secret') };
  expect((await deliver(source, [])).status).toBe(200);
  await connect(['generic', '--project', 'hooks', '--source', printed(stdout, 'Source')], {
    FAULTCAST_WEBHOOK_SECRET: 'my-own',
  });
  expect((await deliver(source, [])).status).toBe(401);
  expect((await deliver({ ...source, secret: 'my-own' }, [])).status).toBe(200);
});

test("for Linear it says how to set Linear's secret, and prints none", async () => {
  const { stdout } = await connect(['linear', '--project', 'hooks']);
  expect(stdout).toContain('FAULTCAST_WEBHOOK_SECRET');
  expect(stdout).not.toContain('whsec_');
});

test.each([
  [['trac', '--project', 'empty'], 'Name the tracker'],
  [['generic'], '--project'],
  [['linear', 'APP', '--project', 'empty'], 'import an export'],
  [['bugzilla', 'My App', '--project', 'empty'], 'baseUrl'],
])('%j exits 3 and leaves no source', async (args, message) => {
  expect(await connect(args)).toMatchObject({ code: 3, stderr: expect.stringContaining(message) });
  expect((await service.request('GET', '/projects/empty/sources')).body.items ?? []).toEqual([]);
});
