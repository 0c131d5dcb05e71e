import { z } from 'zod';
import { timeZoneSchema } from '../as-of.js';
import { defectsAsOf, type Defect } from '../defects/defect.js';
import { horizonFor } from '../forecast/forecast.js';
import { FEWEST_DEFECTS, outlookOf, type Outlook } from '../forecast/outlook.js';
import type { History } from '../history.js';
import { InputError, parseInput } from '../input-error.js';
import { instantAt, toTimeline, type Timeline } from '../timeline.js';
import type { Warning } from '../warning.js';
import { dayAt } from './calendar.js';
import { effortClock, effortDaySchema, type EffortDay, type EffortSummary } from './effort.js';
import { plural } from './wording.js';

/** What is known of a release. */
export interface ReleaseData {
  history: History;
  /** The defects behind the history, for rules about severity and open defects. */
  defects?: Defect[] | null;
  /** Test effort by day. With any, effort is the clock. */
  effort?: EffortDay[];
  /** Where days begin and end; UTC by default. */
  timeZone?: string;
}

export interface Evidence {
  found: number;
  /** As they stood at the end of the history, oldest first. */
  defects: Defect[] | null;
  outlook: Outlook | null;
  /** Null for a history without dates, where a gate's days are units of its own clock. */
  now: { instant: number; date: string } | null;
  /** The time on the outlook's clock that one of a gate's days stands for. */
  gateDay: number;
  /** The time on that clock that passes in a calendar day at present. */
  pace: number;
  /** The window of the usual forecast, in a gate's days. */
  usualHorizon: number;
  effort: EffortSummary | null;
  doubts: Warning[];
}

const calendarSchema = z.object({
  effort: z.array(effortDaySchema).default([]),
  timeZone: timeZoneSchema.default('UTC'),
});

export function gatherEvidence(data: ReleaseData): Evidence {
  const { effort, timeZone } = parseInput(calendarSchema, data);
  const timeline = toTimeline(data.history);
  const { found } = timeline;
  const plain = { found, gateDay: 1, pace: 1, effort: null };
  if (timeline.kind !== 'timestamps') {
    if (effort.length > 0) throw InputError.at('effort', 'is by day, so it needs a history of timestamps');
    return { ...plain, ...forecastFrom(timeline), defects: null, now: null, usualHorizon: horizonFor(timeline) };
  }

  const instant = instantAt(timeline, timeline.end);
  const now = { instant, date: dayAt(instant, timeZone).date };
  const defects = data.defects ? defectsAsOf(data.defects, instant).sort((a, b) => a.foundAt - b.foundAt) : null;
  const dated = { ...plain, defects, now, usualHorizon: horizonFor(timeline) };
  if (!effort.some(({ date }) => date <= now.date)) return { ...dated, ...forecastFrom(timeline) };

  const instants = timeline.times.map((time) => instantAt(timeline, time));
  const clock = effortClock(instants, effort, now.date, timeZone);
  if (!clock) return { ...dated, outlook: null, doubts: [NO_EFFORT] };
  const { summary } = clock;
  const paces = { gateDay: summary.fullPace, pace: summary.recentPace };
  return { ...dated, ...paces, ...forecastFrom(toTimeline(clock.history)), effort: summary };
}

const NO_EFFORT: Warning = {
  code: 'no-effort',
  message: 'Every day of test effort on record is zero, so nothing has been tested.',
};

function forecastFrom(timeline: Timeline): Pick<Evidence, 'outlook' | 'doubts'> {
  const outlook = outlookOf(timeline);
  if (outlook) return { outlook, doubts: [] };
  if (timeline.found >= FEWEST_DEFECTS) {
    return { outlook, doubts: [{ code: 'no-effort', message: 'The history holds no test time.' }] };
  }
  const message =
    `With ${plural(timeline.found, 'defect')} found, a good release cannot be told from an untested one: ` +
    `a verdict needs at least ${FEWEST_DEFECTS}.`;
  return { outlook, doubts: [{ code: 'too-few-defects', message }] };
}
