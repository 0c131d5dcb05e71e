import { InputError } from '../../core/input-error.js';
import type { Tracker } from '../../formats/trackers/index.js';
import { isJiraCloud, syncTargetOf } from '../../formats/trackers/sync-targets.js';
import { API_NAMES, APIS, type ApiName } from './apis/index.js';
import type { SyncEntity } from './sync.entity.js';
import type { SyncSettings } from './sync.schemas.js';

export type Address = Pick<SyncEntity, 'api' | 'baseUrl' | 'remoteProject' | 'userName'>;

function apiOf(tracker: Tracker, baseUrl: string, chosen: ApiName | undefined): ApiName {
  const choices = API_NAMES.filter((name) => APIS[name].tracker === tracker);
  if (chosen && !choices.includes(chosen))
    throw InputError.at('api', `a ${tracker} source takes ${choices.join(' or ')}`);
  if (tracker === 'jira') return chosen ?? (isJiraCloud(baseUrl) ? 'jira-cloud' : 'jira-data-center');
  return choices[0];
}

/** Where and as whom to sync. What the settings leave out stays as stored, but only while the base URL does. */
export function addressOf(tracker: Tracker, settings: SyncSettings, stored: SyncEntity | null): Address {
  const target = syncTargetOf(tracker);
  const { remoteProject, credential } = settings;
  if (!target.remoteProjectPattern.test(remoteProject))
    throw InputError.at('remoteProject', `expected ${target.remoteProject}`);
  const given = settings.baseUrl ?? stored?.baseUrl ?? target.defaultBaseUrl;
  if (given === null) throw InputError.at('baseUrl', `give the address of your ${tracker} site`);
  const baseUrl = new URL(given).href.replace(/\/+$/, '');

  const kept = stored?.baseUrl === baseUrl ? stored : null;
  if (stored?.sealedCredential && !kept && credential === undefined)
    throw InputError.at(
      'credential',
      'the stored one is never sent to a new base URL; give it again, or null for none',
    );
  const api = apiOf(tracker, baseUrl, settings.api ?? kept?.api);
  const userName = settings.user === undefined ? (kept?.userName ?? null) : settings.user;
  if (api === 'jira-cloud' && credential && !userName)
    throw InputError.at('user', "Jira Cloud needs the e-mail address of the token's account");
  return { api, baseUrl, remoteProject, userName };
}
