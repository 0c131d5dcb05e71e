import type { Command } from 'commander';
import { parseAsOf } from '../../core/as-of.js';
import { defectsAsOf, historyOf, type Defect } from '../../core/defects/defect.js';
import { completeIssue } from '../../core/defects/issue.js';
import type { Classifier } from '../../core/defects/rules.js';
import type { Context } from '../../core/forecast/context.js';
import type { History } from '../../core/history.js';
import { InputError } from '../../core/input-error.js';
import type { EffortDay } from '../../core/readiness/effort.js';
import { DAY_MS, isoOf } from '../../core/time.js';
import { describeLayout, describeRows, summariseRows } from '../../formats/tables/summary.js';
import { releaseIn, type FileDefect } from './file-release.js';
import { readInput } from './read-input.js';
import { readOptionsOf, withReadOptions, type ReadFlags } from './read-options.js';
import type { ReleaseFlags } from './release-options.js';
import { loadEffort, loadVersionDates } from './side-files.js';

export interface HistoryFileOptions extends ReadFlags, ReleaseFlags {
  asOf?: string;
  rules?: string;
}

export interface HistoryFile {
  history: History;
  /** As they stood when observation ends. Null for a file that lists no issues, such as an interval or count table. */
  defects: Defect[] | null;
  context: Context;
  effort: EffortDay[];
  /** How the file was read, a line each. */
  notes: string[];
}

const NO_DEFECTS_ADVICE =
  'If these rows are defects, count their type or label in --rules, or leave both unread with --map type= --map labels=';

export function withHistoryFileOptions(command: Command): Command {
  command
    .option('--as-of <date>', 'when observation ends (default: the latest instant in the file)')
    .option('--rules <file>', 'defect rules, as JSON or YAML');
  return withReadOptions(command);
}

export async function loadHistoryFile(path: string, options: HistoryFileOptions): Promise<HistoryFile> {
  const readOptions = readOptionsOf(options);
  const asOf = options.asOf === undefined ? null : parseAsOf(options.asOf, readOptions.timeZone, '--as-of');
  const { release, releaseDate } = options;
  if (options.versions !== undefined && release === undefined) {
    throw InputError.at('--versions', 'gives the dates around one release. Name it with --release.');
  }
  const classify = await loadClassifier(options.rules);
  const effort = await loadEffort(options.effort, readOptions);
  const { dates, notes: dateNotes } = await loadVersionDates(options.versions, readOptions);
  const question = {
    release,
    releaseDate,
    campaign: Boolean(options.campaign) || effort.length > 0,
    dates,
    timeZone: readOptions.timeZone ?? 'UTC',
    knownAt: asOf ?? undefined,
  };
  const { readDefectFile } = await import('../../formats/tables/read-file.js');
  const reading = await readDefectFile(await readInput(path), readOptions);
  const notes = describeLayout(reading.layout);
  if (reading.kind === 'history') {
    checkAppliesTo(reading.history, options);
    const { context } = releaseIn([], question);
    return { history: historyUntil(reading.history, asOf), defects: null, context, effort, notes };
  }

  if (reading.latestInstant === null) throw new InputError('The file has a header but no issues.');
  const all = reading.rows.flatMap((row): FileDefect[] => {
    const issue = completeIssue(row.issue);
    const { severity, leftOut } = classify(issue);
    if (leftOut !== null) return [];
    const { createdAt: foundAt, state, resolvedAt, affectedVersions, fixVersions } = issue;
    return [{ foundAt, open: state === 'open', resolvedAt, severity, affectedVersions, fixVersions }];
  });
  const end = asOf ?? reading.latestInstant;
  const { defects: own, context, notes: releaseNotes } = releaseIn(all, question);
  const defects = defectsAsOf(own, end);

  notes.push(...describeRows(summariseRows(reading.rows, classify, reading.ignored)));
  if (all.length === 0) notes.push(NO_DEFECTS_ADVICE);
  notes.push(...dateNotes, ...releaseNotes);
  if (asOf === null) notes.push(`Observation ends at ${isoOf(end)}, the latest instant in the file (see --as-of).`);
  if (asOf === null && end > Date.now() + 2 * DAY_MS) {
    notes.push(
      'That is in the future, so time that has not passed counts as quiet. Correct the date, or pass --as-of.',
    );
  }
  if (defects.length < own.length) notes.push(`Left out as found after ${isoOf(end)}: ${own.length - defects.length}.`);
  return { history: historyOf(defects, end), defects, context, effort, notes };
}

function checkAppliesTo({ kind }: History, { release, releaseDate }: ReleaseFlags): void {
  if (release !== undefined) throw InputError.at('--release', 'needs a list of defects with their versions.');
  if (releaseDate !== undefined && kind !== 'timestamps') {
    throw InputError.at('--release-date', 'does not apply to an interval or count table, which has no dates.');
  }
}

function historyUntil(history: History, asOf: number | null): History {
  if (asOf === null) return history;
  if (history.kind === 'timestamps') return { ...history, asOf: isoOf(asOf) };
  throw InputError.at('--as-of', 'does not apply to an interval or count table, which ends with its last row.');
}

async function loadClassifier(path: string | undefined): Promise<Classifier> {
  const { createClassifier, defectRulesSchema } = await import('../../core/defects/rules.js');
  if (path === undefined) return createClassifier({});
  const { readSettings } = await import('./read-settings.js');
  return createClassifier(await readSettings(path, defectRulesSchema.default({})));
}
