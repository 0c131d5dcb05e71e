import { z } from 'zod';
import type { Issue } from './issue.js';
import { SEVERITIES, type Severity } from './severity.js';
import { kindOf } from './vocabulary/kinds.js';
import { isDismissal } from './vocabulary/outcomes.js';
import { severityNamed, severityOfLabel } from './vocabulary/severities.js';
import { cached, termOf } from './vocabulary/words.js';

const names = z.array(z.string().trim().min(1).max(200)).max(500).optional();

export const defectRulesSchema = z.strictObject({
  countTypes: names.describe('Types that are defects, besides those that say bug.'),
  countLabels: names.describe('Labels that mark a defect, besides those that say bug.'),
  countResolutions: names.describe('Resolutions that count although they are left out by default.'),
  countUnmarked: z.boolean().optional().describe('Count issues even if no type or label says that they are bugs.'),
  leaveOutTypes: names.describe('Types that are never defects.'),
  leaveOutLabels: names.describe('Labels that rule an issue out.'),
  leaveOutResolutions: names.describe('Resolutions that rule an issue out, besides duplicate, invalid and not a bug.'),
  severities: z
    .strictObject({ blocker: names, critical: names, major: names, minor: names, trivial: names })
    .optional()
    .describe("The tracker's priorities, severities and labels that stand for each severity."),
});

/** What a project changed of the default rules. Names match whatever their case, accents and punctuation. */
export type DefectRules = z.infer<typeof defectRulesSchema>;

export interface Classification {
  severity: Severity | null;
  /** Why the issue is no defect, such as `type is Story`. Null for a defect. */
  leftOut: string | null;
}

export type Classifier = (issue: Issue) => Classification;

const term = cached(termOf);
const kind = cached(kindOf);
const dismisses = cached(isDismissal);
const bySeverity = cached((text) => severityNamed(text, 'severity'));
const byPriority = cached((text) => severityNamed(text, 'priority'));
const byLabel = cached(severityOfLabel);

export function createClassifier(rules: DefectRules): Classifier {
  const ruledOut = createRuledOut(rules);
  const notABug = createNotABug(rules);
  const severityOf = createSeverityOf(rules);
  return (issue) => ({ severity: severityOf(issue), leftOut: notABug(issue) ?? ruledOut(issue) });
}

function among(list: string[] = []): (text: string | null) => boolean {
  const listed = new Set(list.map(termOf));
  return (text) => text !== null && listed.has(term(text));
}

/** Why the issue is not a bug report at all. */
function createNotABug(rules: DefectRules): (issue: Issue) => string | null {
  const isCountedType = among(rules.countTypes);
  const isCountedLabel = among(rules.countLabels);
  const isLeftOutType = among(rules.leaveOutTypes);

  return ({ type, labels, severity, categorised }) => {
    if (isLeftOutType(type)) return `type is ${type}`;
    if (isCountedType(type) || labels.some(isCountedLabel)) return null;
    if (severity && kind(severity) === 'enhancement') return `severity is ${severity}`;

    // An issue has one type and many labels, so a type that takes a side outranks them.
    const typeKind = type ? kind(type) : 'other';
    if (typeKind !== 'other') return typeKind === 'bug' ? null : `type is ${type}`;
    if (labels.some((label) => kind(label) === 'bug')) return null;
    const against = labels.find((label) => kind(label) === 'enhancement');
    if (against) return `label is ${against}`;
    if (!categorised || rules.countUnmarked) return null;
    return type && term(type) !== 'issue' ? `type is ${type}` : 'no type or label says bug';
  };
}

/** Why a bug report does not count. */
function createRuledOut(rules: DefectRules): (issue: Issue) => string | null {
  const isCountedLabel = among(rules.countLabels);
  const isLeftOutLabel = among(rules.leaveOutLabels);
  const isCountedResolution = among(rules.countResolutions);
  const isLeftOutResolution = among(rules.leaveOutResolutions);
  // Where a tracker has no resolutions, labels such as `duplicate` do their work.
  const rulesOut = (label: string): boolean =>
    isLeftOutLabel(label) || (kind(label) === 'dismissal' && !isCountedLabel(label) && !isCountedResolution(label));

  return ({ resolution, labels }) => {
    if (isLeftOutResolution(resolution) || (resolution && dismisses(resolution) && !isCountedResolution(resolution))) {
      return `resolution is ${resolution}`;
    }
    const label = labels.find(rulesOut);
    return label ? `label is ${label}` : null;
  };
}

function createSeverityOf({ severities = {} }: DefectRules): (issue: Issue) => Severity | null {
  const chosen = new Map(
    SEVERITIES.toReversed().flatMap((severity) => (severities[severity] ?? []).map((name) => [termOf(name), severity])),
  );
  const byRule = (text: string): Severity | null => chosen.get(term(text)) ?? null;

  return ({ severity, priority, labels }) =>
    byRule(severity ?? '') ??
    byRule(priority ?? '') ??
    worst(labels.map(byRule)) ??
    bySeverity(severity ?? '') ??
    byPriority(priority ?? '') ??
    worst(labels.map(byLabel));
}

function worst(severities: (Severity | null)[]): Severity | null {
  return SEVERITIES.find((severity) => severities.includes(severity)) ?? null;
}
