import { DateTime } from 'luxon';
import type { Defect } from '../../core/defects/defect.js';
import { analyzeFixing } from '../../core/forecast/fixing.js';
import { isoOf } from '../../core/time.js';
import { defineTask } from '../../platform/compute/task.js';
import { defectsOf, type Evidence } from '../estimates/evidence.js';
import type { Activity, BySeverity, Week } from './insight.schemas.js';

const MOST_WEEKS = 520;

interface Change {
  at: number;
  kind: 'found' | 'fixed';
  severity: keyof BySeverity;
  /** How it moves the backlog. */
  step: number;
}

const none = (): BySeverity => ({ blocker: 0, critical: 0, major: 0, minor: 0, trivial: 0, unrated: 0 });

function countBySeverity(defects: Defect[]): BySeverity {
  const counts = none();
  for (const { severity } of defects) counts[severity ?? 'unrated']++;
  return counts;
}

/** A closed defect with no time of closing is never in the backlog, as nobody knows for how long it was. */
function changesOf({ foundAt, open, resolvedAt, severity: rated }: Defect): Change[] {
  const severity = rated ?? 'unrated';
  const found: Change = { at: foundAt, kind: 'found', severity, step: open || resolvedAt !== null ? 1 : 0 };
  return resolvedAt === null
    ? [found]
    : [found, { at: Math.max(foundAt, resolvedAt), kind: 'fixed', severity, step: -1 }];
}

function weeksOf(defects: Defect[], asOf: number, timeZone: string): Week[] {
  const changes = defects.flatMap(changesOf).sort((a, b) => a.at - b.at);
  if (changes.length === 0) return [];
  const mondayOf = (instant: number): DateTime => DateTime.fromMillis(instant, { zone: timeZone }).startOf('week');
  const earliest = mondayOf(asOf).minus({ weeks: MOST_WEEKS - 1 });
  const weeks: Week[] = [];
  const open = none();
  let next = 0;
  for (
    let monday = mondayOf(Math.max(changes[0].at, earliest.toMillis()));
    monday.toMillis() <= asOf;
    monday = monday.plus({ weeks: 1 })
  ) {
    const counts = { found: none(), fixed: none() };
    for (const end = monday.plus({ weeks: 1 }).toMillis(); changes[next]?.at < end; next++) {
      const { at, kind, severity, step } = changes[next];
      open[severity] += step;
      if (at >= monday.toMillis()) counts[kind][severity]++;
    }
    weeks.push({ start: monday.toFormat('yyyy-MM-dd'), ...counts, open: { ...open } });
  }
  return weeks;
}

export default defineTask(
  import.meta.url,
  ({ evidence, timeZone }: { evidence: Evidence; timeZone: string }): Omit<Activity, 'components'> => {
    const defects = defectsOf(evidence);
    return {
      asOf: isoOf(evidence.asOf),
      weeks: weeksOf(defects, evidence.asOf, timeZone),
      found: countBySeverity(defects),
      open: countBySeverity(defects.filter(({ open }) => open)),
      fixing: analyzeFixing(defects, evidence.asOf),
    };
  },
);
