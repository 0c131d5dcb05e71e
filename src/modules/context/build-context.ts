import { startOfDay } from '../../core/as-of.js';
import { releaseContext, spansReleases, versionKey, type ProjectVersion } from '../../core/defects/release-context.js';
import { contextKnownAt, NOTICE_DAYS, othersAt, parseContext, type Context } from '../../core/forecast/context.js';
import type { Setting } from '../../core/forecast/setting.js';
import { dayAt } from '../../core/readiness/calendar.js';
import { DAY_MS } from '../../core/time.js';
import { defectsOf, type Evidence } from '../estimates/evidence.js';
import { versionsIn } from '../releases/scope-versions.js';
import type { Background } from './background.js';
import { spansProduct } from './scope-kind.js';

type Moment = Pick<Evidence, 'asOf' | 'looksBack' | 'gap'>;

/** Most of a version's reports come within this many days of its beginning. */
const BUSY_DAYS = 90;

/** With every other version, as a replay of the history needs. */
export function fullContextOf(background: Background, moment: Evidence): Context {
  if (spansProduct(background.release.scope)) return productContextOf(background, moment);
  return contextWith(otherVersionsOf(background, moment), background, moment);
}

/** For one forecast or verdict. Of the other versions it has only those that the core goes by, now and on ship day. */
export function settingOf(background: Background, moment: Evidence): Setting {
  const { release, effort, timeZone } = background;
  if (spansProduct(release.scope)) return { context: productContextOf(background, moment), effort, timeZone };
  const others = otherVersionsOf(background, moment);
  const beginnings = others.map((other) => ({ ...other, found: other.found.slice(0, 1) }));
  const outline = parseContext(contextWith(beginnings, background, moment));
  const shipDay = Math.min(outline.releasedAt ?? Infinity, moment.asOf);
  const used = [...othersAt(outline, moment.asOf), ...othersAt(contextKnownAt(outline, shipDay), shipDay)];
  const names = new Set(used.map(({ version }) => version));
  const chosen = others.filter(({ name }) => names.has(name));
  return { context: contextWith(chosen, background, moment), effort, timeZone };
}

/** A project that holds one release or one test fades as that does, so it is not taken for a whole project. */
function productContextOf(background: Background, evidence: Evidence): Context {
  const context = contextWith([], background, evidence);
  if (context.campaign) return context;
  const versions = [...background.reports].map(([name, times]) => ({
    name,
    found: (JSON.parse(times) as number[]).filter((time) => time <= evidence.asOf),
  }));
  const found = defectsOf(evidence).map(({ foundAt }) => foundAt);
  return spansReleases(versions, found) ? { wholeProject: true } : context;
}

function contextWith(others: ProjectVersion[], background: Background, moment: Moment): Context {
  const { release, dates, beginsAt, timeZone } = background;
  const dateOf = (name: string): string => dates.get(versionKey(name))?.releaseDate ?? '';
  // A release of several versions ships with the last, and goes by its name.
  const versions = versionsIn(release.scope).sort((a, b) => dateOf(b).localeCompare(dateOf(a)));
  const facts = {
    versions,
    releaseDate: ownDateOf(background, dateOf(versions.at(0) ?? ''), moment),
    campaign: release.campaign,
  };
  return releaseContext(facts, { versions: others, beginsAt, timeZone }, moment.looksBack ? moment.asOf : Infinity);
}

/** The core takes a date that has passed for the day of shipping, so a plan is given only while it lies ahead. */
function ownDateOf(
  { release, timeZone }: Background,
  ofVersion: string,
  { asOf, looksBack }: Moment,
): string | undefined {
  const { releaseDate, shipped, targetDate } = release;
  const horizon = looksBack ? asOf + NOTICE_DAYS * DAY_MS : Infinity;
  const isAhead = (date: string): boolean => startOfDay(date, timeZone) > asOf;
  const date = shipped ? releaseDate : [releaseDate, ofVersion, targetDate].find((plan) => plan && isAhead(plan));
  return date && startOfDay(date, timeZone) <= horizon ? date : undefined;
}

function otherVersionsOf({ release, reports, dates, timeZone }: Background, { asOf, gap }: Moment): ProjectVersion[] {
  const own = new Set(versionsIn(release.scope).map(versionKey));
  const today = dayAt(asOf, timeZone).date;
  const versions = [...new Set([...reports.keys(), ...dates.keys()])]
    .filter((key) => !own.has(key))
    .sort()
    .map((key): ProjectVersion => {
      const known = dates.get(key);
      const releaseDate = known && (known.shipped || known.releaseDate > today) ? known.releaseDate : null;
      return { name: known?.name ?? key, releaseDate, found: JSON.parse(reports.get(key) ?? '[]') as number[] };
    });
  if (!gap) return versions;
  // A version whose reports came while nobody was listening would look better than it was.
  return versions.filter(({ releaseDate, found }) => {
    const beginning = releaseDate ? startOfDay(releaseDate, timeZone) : found[0];
    return beginning >= gap.until || beginning + BUSY_DAYS * DAY_MS <= gap.from;
  });
}
