import type { Defect } from '../../core/defects/defect.js';
import type { Issue } from '../../core/defects/issue.js';
import { releaseContext, spansReleases, versionKey, type ProjectVersion } from '../../core/defects/release-context.js';
import type { Context } from '../../core/forecast/context.js';
import { InputError } from '../../core/input-error.js';
import { amount, plural } from '../../core/readiness/wording.js';
import { listed, quoted } from '../../formats/tables/table.js';
import type { VersionDate } from '../../formats/tables/version-dates.js';
import { nearVersions } from './near-versions.js';

const FIELDS = ['affectedVersions', 'fixVersions'] as const;
type VersionField = (typeof FIELDS)[number];

export type FileDefect = Defect & Pick<Issue, VersionField>;

export interface Question {
  release?: string;
  releaseDate?: string;
  campaign: boolean;
  dates: VersionDate[];
  timeZone: string;
  /** Set when looking back. */
  knownAt?: number;
}

export interface FileRelease {
  defects: FileDefect[];
  context: Context;
  notes: string[];
}

const FIELD_NAMES: Record<VersionField, string> = { affectedVersions: 'affected version', fixVersions: 'fix version' };

/** The defects of a file that the question is about, and their context. */
export function releaseIn(all: FileDefect[], question: Question): FileRelease {
  const { release, releaseDate, campaign, timeZone, knownAt = Infinity } = question;
  if (release !== undefined) return oneVersion(all, release, question);
  const wholeProject = !campaign && !releaseDate && isWholeProject(all.filter(({ foundAt }) => foundAt <= knownAt));
  const facts = { versions: [], releaseDate, campaign, wholeProject };
  const note = 'The file spans many versions, so it is taken for a whole project (see --release and --campaign).';
  return {
    defects: all,
    context: releaseContext(facts, { versions: [], beginsAt: null, timeZone }),
    notes: wholeProject ? [note] : [],
  };
}

function oneVersion(all: FileDefect[], wanted: string, question: Question): FileRelease {
  const { releaseDate, campaign, dates, timeZone, knownAt } = question;
  const field = fieldOf(all);
  if (!field) {
    throw InputError.at('--release', 'no defect in the file has a version. Pass --map affectedVersions=COLUMN.');
  }
  const namesIt = (names: string[]): boolean => names.some((name) => versionKey(name) === versionKey(wanted));
  const defects = all.filter((defect) => namesIt(defect[field]));
  const onlyFixed = all.filter((defect) => !namesIt(defect[field]) && namesIt(defect.fixVersions)).length;
  const fixAdvice = `It is only the fix version of ${plural(onlyFixed, 'defect')}; to go by fix versions, pass --map affectedVersions=`;

  const versions = versionsOf(all, field, dates);
  const { first, last } = spanOf(all);
  const hasPastDates = dates.some((date) => Date.parse(date.releaseDate) < last);
  // Names that are spelt otherwise would each pass for a release without a defect.
  if (hasPastDates && !versions.some((version) => version.releaseDate && version.found.length > 0)) {
    throw InputError.at(
      '--versions',
      `no defect has any of its versions. The defects have ${listed(namesOf(all, field), 5)}.`,
    );
  }
  const own = versions.find(({ name }) => namesIt([name]));
  if (!own) {
    const names = versions.map(({ name }) => name);
    const advice = onlyFixed > 0 ? fixAdvice : `The nearest are ${listed(nearVersions(wanted, names))}.`;
    throw InputError.at('--release', `no defect has the ${FIELD_NAMES[field]} ${quoted(wanted)}. ${advice}`);
  }

  const project = { versions, beginsAt: first, timeZone };
  const context = releaseContext({ versions: [own.name], releaseDate, campaign }, project, knownAt);
  const others = context.otherReleases ?? [];
  const dated = others.filter((other) => other.releaseDate).length;
  const date = context.releaseDate ? (releaseDate ?? own.releaseDate) : own.releaseDate ? 'not yet known' : 'none';
  const notes = [
    `Defects with the ${FIELD_NAMES[field]} ${quoted(own.name)}: ${amount(defects.length)}. Release date: ${date}.`,
    ...(onlyFixed > 0 ? [fixAdvice] : []),
    `Other releases: ${amount(others.length)}, of which with a date: ${amount(dated)}${dates.length > 0 ? '' : ' (see --versions)'}.`,
  ];
  return { defects, context, notes };
}

/** Where a defect was found says more of a release than where it was fixed. */
function fieldOf(defects: FileDefect[]): VersionField | undefined {
  return FIELDS.find((field) => defects.some((defect) => defect[field].length > 0));
}

function namesOf(defects: FileDefect[], field: VersionField): string[] {
  return versionsOf(defects, field).map(({ name }) => name);
}

function versionsOf(defects: FileDefect[], field: VersionField, dates: VersionDate[] = []): ProjectVersion[] {
  const versions = new Map<string, ProjectVersion>(
    dates.map((date) => [versionKey(date.name), { ...date, found: [] }]),
  );
  for (const defect of defects) {
    for (const [key, name] of new Map(defect[field].map((each) => [versionKey(each), each]))) {
      const version = versions.get(key) ?? { name, releaseDate: null, found: [] };
      version.found.push(defect.foundAt);
      versions.set(key, version);
    }
  }
  return [...versions.values()];
}

function isWholeProject(defects: FileDefect[]): boolean {
  const versions = FIELDS.flatMap((field) => versionsOf(defects, field));
  return spansReleases(
    versions,
    defects.map(({ foundAt }) => foundAt),
  );
}

function spanOf(defects: Defect[]): { first: number; last: number } {
  return {
    first: defects.reduce((first, { foundAt }) => Math.min(first, foundAt), Infinity),
    last: defects.reduce((last, { foundAt }) => Math.max(last, foundAt), -Infinity),
  };
}
