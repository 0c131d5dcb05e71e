import { InputError } from '../../core/input-error.js';
import type { Tracker } from './index.js';

/** What a person is asked in order to sync with a tracker. */
export interface SyncTarget {
  /** Null where every team has its own site. */
  defaultBaseUrl: string | null;
  remoteProject: string;
  remoteProjectPattern: RegExp;
  credential: string;
}

export const SYNC_TARGETS: Partial<Record<Tracker, SyncTarget>> = {
  github: {
    defaultBaseUrl: 'https://github.com',
    remoteProject: 'the repository, as owner/name',
    remoteProjectPattern: /^\w[\w-]*\/(?!\.+$)[\w.-]+$/,
    credential: 'an access token that may read issues',
  },
  gitlab: {
    defaultBaseUrl: 'https://gitlab.com',
    remoteProject: "the project's path, as group/name, or its id",
    remoteProjectPattern: /^(\d+|[\w.-]+(\/[\w.-]+)+)$/,
    credential: 'an access token with the read_api scope',
  },
  jira: {
    defaultBaseUrl: null,
    remoteProject: "the project's key, such as APP",
    remoteProjectPattern: /^\w+$/,
    credential: 'an API token (Cloud) or a personal access token (Data Center)',
  },
  bugzilla: {
    defaultBaseUrl: null,
    remoteProject: "the product's name",
    remoteProjectPattern: /^\P{C}+$/u,
    credential: 'an API key',
  },
};

export function syncTargetOf(tracker: Tracker): SyncTarget {
  const target = SYNC_TARGETS[tracker];
  if (target) return target;
  throw new InputError(
    `Sync is for ${Object.keys(SYNC_TARGETS).join(', ')}. For the history of a ${tracker} source, import an export.`,
  );
}

export function isJiraCloud(baseUrl: string): boolean {
  return URL.canParse(baseUrl) && /\.(atlassian\.(net|com)|jira\.com)$/.test(new URL(baseUrl).hostname);
}
