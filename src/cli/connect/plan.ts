import { InputError } from '../../core/input-error.js';
import { TRACKERS, type Tracker } from '../../formats/trackers/index.js';
import { isJiraCloud, SYNC_TARGETS, syncTargetOf } from '../../formats/trackers/sync-targets.js';
import type { SyncSettings } from '../../modules/sync/sync.schemas.js';
import type { ServerOptions } from '../support/api-client.js';
import { ask } from './ask.js';

export interface ConnectFlags
  extends ServerOptions, Partial<Pick<SyncSettings, 'remoteProject' | 'baseUrl' | 'user' | 'api'>> {
  tracker?: string;
  project?: string;
  source?: string;
  wait: boolean;
}

export interface Plan {
  tracker: Tracker;
  project: string;
  /** Null for webhooks alone. */
  sync: SyncSettings | null;
}

async function chooseTracker(flags: ConnectFlags): Promise<Tracker> {
  const name = flags.tracker ?? (await ask(`Tracker (${TRACKERS.join(', ')})`));
  const tracker = TRACKERS.find((known) => known === name?.toLowerCase());
  if (!tracker) throw new InputError(`Name the tracker: one of ${TRACKERS.join(', ')}.`);
  return tracker;
}

async function planSync(tracker: Tracker, flags: ConnectFlags): Promise<SyncSettings | null> {
  const wantsSync = Boolean(flags.remoteProject ?? flags.baseUrl ?? flags.user ?? flags.api);
  if (!wantsSync && !SYNC_TARGETS[tracker]) return null;
  const target = syncTargetOf(tracker);
  const remoteProject =
    flags.remoteProject ?? (await ask(`To fetch the history, give ${target.remoteProject} (Enter for webhooks alone)`));
  if (!remoteProject && wantsSync) throw new InputError(`After "${tracker}", give ${target.remoteProject}.`);
  if (!remoteProject) return null;

  // An existing source keeps its address, and a project named by flags is on the default site unless they say otherwise.
  const asksAddress = !flags.source && !(flags.remoteProject && target.defaultBaseUrl);
  const question = `The tracker's address${target.defaultBaseUrl ? ` (Enter for ${target.defaultBaseUrl})` : ''}`;
  const baseUrl = flags.baseUrl ?? (asksAddress ? await ask(question) : undefined);
  const credential =
    process.env.FAULTCAST_TRACKER_CREDENTIAL ||
    (await ask(`Give ${target.credential}, or Enter to skip`, { secret: true }));
  const needsUser =
    credential && (flags.api ? flags.api === 'jira-cloud' : tracker === 'jira' && isJiraCloud(baseUrl ?? ''));
  const user = flags.user ?? (needsUser ? await ask("The e-mail address of the token's account") : undefined);
  return { remoteProject, baseUrl, api: flags.api, user, credential };
}

/** Takes what the flags and the environment give, and asks for the rest. */
export async function makePlan(flags: ConnectFlags): Promise<Plan> {
  const tracker = await chooseTracker(flags);
  const project = flags.project ?? (await ask('The key of the Faultcast project, such as app'));
  if (!project) throw new InputError('Name the Faultcast project with --project.');
  return { tracker, project, sync: await planSync(tracker, flags) };
}
