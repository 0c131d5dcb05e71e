import { InputError } from '../../core/input-error.js';
import { plural } from '../../core/readiness/wording.js';
import { WEBHOOKS } from '../../formats/trackers/index.js';
import type { Source } from '../../modules/sources/source.schemas.js';
import { ApiClient, ApiError, apiPath } from '../support/api-client.js';
import { print, printNote } from '../support/terminal.js';
import { ask } from './ask.js';
import { followSync } from './follow.js';
import { makePlan, type ConnectFlags, type Plan } from './plan.js';

/** The secret is known only where it has just been set. */
type ShownSource = Source & { secret?: string };

const sourcePath = (project: string, id: string): string => apiPath`/projects/${project}/sources/${id}`;

async function addSource(client: ApiClient, { tracker, project, sync }: Plan, secret?: string): Promise<ShownSource> {
  await client.request('GET', apiPath`/projects/${project}`).catch(async (error: unknown) => {
    if (!(error instanceof ApiError && error.status === 404)) throw error;
    await client.request('POST', '/projects', { key: project, name: project });
    print(`Created the project ${project}.`);
  });
  const fields = { tracker, name: sync?.remoteProject, secret };
  const source = await client.request<ShownSource>('POST', apiPath`/projects/${project}/sources`, fields);
  const path = sourcePath(project, source.id);
  try {
    if (sync) await client.request('PUT', `${path}/sync`, sync);
  } catch (error) {
    // So that the corrected command does not leave two sources.
    await client.request('DELETE', path);
    throw error;
  }
  return source;
}

async function changeSource(
  client: ApiClient,
  { tracker, project, sync }: Plan,
  id: string,
  secret?: string,
): Promise<ShownSource> {
  const path = sourcePath(project, id);
  const source = await client.request<Source>('GET', path);
  if (source.tracker !== tracker)
    throw InputError.at('--source', `that source is for ${source.tracker}, not ${tracker}`);
  if (sync) await client.request('PUT', `${path}/sync`, sync);
  if (secret) await client.request('POST', `${path}/secret`, { secret });
  return source;
}

function printSetUp(source: ShownSource, secretNote: string): void {
  const { title, setupSteps } = WEBHOOKS[source.tracker];
  print(`Source:       ${source.id}`);
  print(`Webhook URL:  ${source.webhookUrl}`);
  print(`Secret:       ${secretNote}`);
  print(`\n${title}:`);
  setupSteps.forEach((step, index) => print(`  ${index + 1}. ${step}`));
  if (/^(localhost|127\..*|\[::1\])$/.test(new URL(source.webhookUrl).hostname))
    print('\nOnly this machine can reach that URL. For a tracker elsewhere, start the service with PUBLIC_URL.');
}

export async function connect(flags: ConnectFlags): Promise<void> {
  const client = new ApiClient(flags);
  // A wrong address or token should show before the questions, not after.
  await client.request('GET', '/trackers');
  const plan = await makePlan(flags);
  const givenSecret = process.env.FAULTCAST_WEBHOOK_SECRET || undefined;
  const source = await (flags.source
    ? changeSource(client, plan, flags.source, givenSecret)
    : addSource(client, plan, givenSecret));
  const path = sourcePath(plan.project, source.id);
  const again = `run this command again with --source ${source.id}`;

  const { title, makesOwnSecret } = WEBHOOKS[plan.tracker];
  const awaitsSecret = makesOwnSecret && !givenSecret;
  const shownSecret = awaitsSecret ? `made by ${title}` : (source.secret ?? 'unchanged');
  printSetUp(source, givenSecret ? 'the value of FAULTCAST_WEBHOOK_SECRET' : shownSecret);
  if (awaitsSecret) {
    const secret = await ask(`\n${title}'s signing secret, or Enter to set it later`, { secret: true });
    if (secret) await client.request('POST', `${path}/secret`, { secret });
    print(secret ? 'The secret is set.' : `\nTo set the secret, put it in FAULTCAST_WEBHOOK_SECRET and ${again}.`);
  }

  if (!plan.sync)
    return print('\nWebhooks bring only what changes from now on. For the history, see "faultcast import".');
  print(`\nFetching the history of ${plan.sync.remoteProject}. It goes on if you leave.`);
  if (!flags.wait) return;
  const { state, error, warning, progress } = await followSync(client, `${path}/sync`);
  if (state === 'failed') throw new Error(`${error} To change the settings, ${again}.`);
  if (warning) printNote(warning);
  const { total } = await client.request<{ total: number }>('GET', apiPath`/projects/${plan.project}/defects`);
  print(`Fetched ${plural(progress?.fetched ?? 0, 'issue')}. The project has ${plural(total, 'defect')}.`);
}
