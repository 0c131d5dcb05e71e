import { azureDevOps } from './azure-devops.js';
import { bugzilla } from './bugzilla.js';
import { generic } from './generic.js';
import { gitea } from './gitea.js';
import { github } from './github.js';
import { gitlab } from './gitlab.js';
import { jira } from './jira.js';
import { linear } from './linear.js';
import { redmine } from './redmine.js';
import type { Webhook } from './webhook.js';

export const TRACKERS = [
  'github',
  'gitlab',
  'jira',
  'linear',
  'azure-devops',
  'bugzilla',
  'gitea',
  'redmine',
  'generic',
] as const;

export type Tracker = (typeof TRACKERS)[number];

export const WEBHOOKS: Record<Tracker, Webhook> = {
  github,
  gitlab,
  jira,
  linear,
  'azure-devops': azureDevOps,
  bugzilla,
  gitea,
  redmine,
  generic,
};
