import { defectsAsOf, type Defect } from '../defects/defect.js';
import { InputError } from '../input-error.js';
import { kaplanMeier, survivalQuantile } from '../numerics/kaplan-meier.js';
import { DAY_MS, isoOf } from '../time.js';
import type { Warning } from '../warning.js';
import { quantilesOf, type Quantiles } from './quantiles.js';

/** How defects get fixed. Any way of closing a defect counts as a fix. */
export interface Fixing {
  open: number;
  fixed: number;
  /** Days from found to fixed, open defects censored; null where too many are still open to tell. */
  daysToFix: Quantiles<number | null>;
  /** The share of defects that is still open so many days after being found: a step curve. */
  stillOpen: { days: number; share: number }[];
  /** Open defects at even steps from the first defect to the end of the history. */
  backlog: { at: string; open: number }[];
  /** Finding and fixing over the last `days`. */
  pace: { days: number; foundPerDay: number; fixedPerDay: number };
  /** Days until none is open at that pace; null if fixing does not outrun finding. */
  daysToClear: number | null;
  /** The same if no more were found; null if none is being fixed. */
  daysToClearWithoutNew: number | null;
  warnings: Warning[];
}

const MOST_POINTS = 120;
const PACE_DAYS = 30;

/** `asOf` is in epoch milliseconds. */
export function analyzeFixing(defects: Defect[], asOf: number): Fixing {
  if (Number.isNaN(new Date(asOf).getTime())) throw InputError.at('asOf', 'must be a time in epoch milliseconds');
  const known = defectsAsOf(defects, asOf);
  const spells = known.flatMap((defect) => spellOf(defect, asOf) ?? []);
  const open = known.filter((defect) => defect.open).length;
  const survival = kaplanMeier(spells.map(({ from, to, open }) => ({ time: (to - from) / DAY_MS, censored: open })));
  const start = spells.reduce((earliest, { from }) => Math.min(earliest, from), asOf);
  const pace = paceOf(spells, start, asOf);
  const daysToClearAt = (perDay: number): number | null => (open === 0 ? 0 : perDay > 0 ? open / perDay : null);
  return {
    open,
    fixed: known.length - open,
    daysToFix: quantilesOf((level) => survivalQuantile(survival, level)),
    stillOpen: thinned(survival).map(({ time, survival }) => ({ days: time, share: survival })),
    backlog: backlogOf(spells, start, asOf),
    pace,
    daysToClear: daysToClearAt(pace.fixedPerDay - pace.foundPerDay),
    daysToClearWithoutNew: daysToClearAt(pace.fixedPerDay),
    warnings: untimedWarnings(known.length - spells.length),
  };
}

/** The time for which a defect has been open. */
interface Spell {
  from: number;
  to: number;
  open: boolean;
}

function spellOf({ foundAt, open, resolvedAt }: Defect, asOf: number): Spell | null {
  const to = open ? asOf : resolvedAt;
  // A fix dated by its day alone can seem to come before the report.
  return to === null ? null : { from: foundAt, to: Math.max(foundAt, to), open };
}

function paceOf(spells: Spell[], start: number, asOf: number): Fixing['pace'] {
  const days = Math.min(PACE_DAYS, Math.max(1, (asOf - start) / DAY_MS));
  const since = days < PACE_DAYS ? -Infinity : asOf - PACE_DAYS * DAY_MS;
  const found = spells.filter(({ from }) => from > since).length;
  const fixed = spells.filter(({ to, open }) => !open && to > since).length;
  return { days, foundPerDay: found / days, fixedPerDay: fixed / days };
}

function backlogOf(spells: Spell[], start: number, asOf: number): Fixing['backlog'] {
  if (spells.length === 0) return [];
  const stepMs = DAY_MS * Math.max(1, Math.ceil((asOf - start) / DAY_MS / (MOST_POINTS - 1)));
  const last = Math.ceil((asOf - start) / stepMs);
  const firstPointFrom = (instant: number): number => last - Math.floor((asOf - instant) / stepMs);
  const changes = new Array<number>(last + 1).fill(0);
  for (const { from, to, open } of spells) {
    changes[firstPointFrom(from)] += 1;
    if (!open) changes[firstPointFrom(to)] -= 1;
  }
  let open = 0;
  return changes.map((change, point) => ({ at: isoOf(asOf - (last - point) * stepMs), open: (open += change) }));
}

function thinned<Point>(points: Point[]): Point[] {
  const stride = Math.ceil(points.length / MOST_POINTS);
  return points.filter((_, index) => (points.length - 1 - index) % stride === 0);
}

function untimedWarnings(count: number): Warning[] {
  if (count === 0) return [];
  const subject = count === 1 ? '1 closed defect has' : `${count} closed defects have`;
  const message = `${subject} no time of closing. The time to fix, the backlog and the pace rest on the others.`;
  return [{ code: 'fix-times-missing', message }];
}
