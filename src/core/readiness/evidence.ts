import { defectsAsOf, type Defect } from '../defects/defect.js';
import { FEWEST_EARLIER_RELEASES } from '../forecast/earlier-escapes.js';
import { horizonFor } from '../forecast/forecast.js';
import { FEWEST_DEFECTS, type Outlook } from '../forecast/outlook.js';
import { headlineOutlook, parseSetting, type ParsedSetting, type Setting } from '../forecast/setting.js';
import { earlierReleasesSpeak } from '../forecast/shipping.js';
import type { History } from '../history.js';
import { instantAt, toTimeline, type Timeline } from '../timeline.js';
import type { Warning } from '../warning.js';
import { dayAt } from './calendar.js';
import type { EffortSummary } from './effort.js';
import type { Gate } from './gate.js';
import { plural } from './wording.js';

/** What is known of a release. */
export interface ReleaseData extends Setting {
  history: History;
  /** The defects behind the history, for rules about severity and open defects. */
  defects?: Defect[] | null;
}

export interface Release extends ParsedSetting {
  timeline: Timeline;
  /** As they stood at the end of the history, oldest first. */
  defects: Defect[] | null;
  /** Null for a history without dates, where a gate's days are units of its own clock. */
  now: { instant: number; date: string } | null;
}

export function parseRelease(data: ReleaseData): Release {
  const timeline = toTimeline(data.history);
  const setting = parseSetting(timeline, data);
  if (timeline.kind !== 'timestamps') return { ...setting, timeline, defects: null, now: null };
  const instant = instantAt(timeline, timeline.end);
  const defects = data.defects ? defectsAsOf(data.defects, instant).sort((a, b) => a.foundAt - b.foundAt) : null;
  return { ...setting, timeline, defects, now: { instant, date: dayAt(instant, setting.timeZone).date } };
}

export interface Evidence extends Omit<Release, 'effort'> {
  /** In a gate's days. */
  outlook: Outlook | null;
  /** How many of a gate's days pass in a calendar day at present. */
  pace: number;
  /** The window of the usual forecast, in a gate's days. */
  usualHorizon: number;
  effort: EffortSummary | null;
}

export function gatherEvidence(release: Release): Evidence {
  const { timeline, context } = release;
  const { outlook, effort } = isUntested(release)
    ? { outlook: null, effort: null }
    : headlineOutlook(timeline, context, release);
  const pace = effort ? effort.recentPace / effort.fullPace : 1;
  return { ...release, outlook, effort, pace, usualHorizon: horizonFor(timeline) };
}

function isUntested({ effort }: Release): boolean {
  return effort.length > 0 && effort.every((day) => day.effort === 0);
}

/** Why a release has too little behind it for this gate to say `ready`; null if it has enough. */
export function shortfallOf(release: Release, { rules }: Gate): Warning | null {
  const { timeline, context, now } = release;
  if (isUntested(release)) {
    return { code: 'no-effort', message: 'Every day of test effort on record is zero, so nothing has been tested.' };
  }
  if (timeline.found >= FEWEST_DEFECTS) {
    return now || timeline.end > 0 ? null : { code: 'no-effort', message: 'The history holds no test time.' };
  }
  const windows = rules.flatMap((rule) => (rule.rule === 'escapes' ? rule.days : []));
  const canBorrow = windows.length > 0 && rules.every(({ rule }) => rule === 'escapes' || rule === 'open');
  const longest = Math.max(...windows);
  if (canBorrow && now && earlierReleasesSpeak(context, now.instant, longest)) return null;
  const otherWay = canBorrow
    ? `, or ${FEWEST_EARLIER_RELEASES} earlier releases that have been out for ${plural(longest, 'day')} ` +
      `and have ${FEWEST_DEFECTS} reports between them`
    : '';
  const message =
    `With ${plural(timeline.found, 'defect')} found, a good release cannot be told from an untested one: ` +
    `a verdict needs at least ${FEWEST_DEFECTS}${otherWay}.`;
  return { code: 'too-few-defects', message };
}
