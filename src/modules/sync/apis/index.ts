import type { Tracker } from '../../../formats/trackers/index.js';
import { bugzilla } from './bugzilla.js';
import { github } from './github.js';
import { gitlab } from './gitlab.js';
import { jiraCloud } from './jira-cloud.js';
import { jiraDataCenter } from './jira-data-center.js';
import type { TrackerApi } from './tracker-api.js';

export const APIS = {
  github: { tracker: 'github', open: github },
  gitlab: { tracker: 'gitlab', open: gitlab },
  'jira-cloud': { tracker: 'jira', open: jiraCloud },
  'jira-data-center': { tracker: 'jira', open: jiraDataCenter },
  bugzilla: { tracker: 'bugzilla', open: bugzilla },
} satisfies Record<string, { tracker: Tracker; open: TrackerApi }>;

export type ApiName = keyof typeof APIS;

export const API_NAMES = Object.keys(APIS) as ApiName[];
