import { basename } from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../../core/input-error.js';
import type { ReadOptions } from '../../formats/tables/options.js';
import { describeIgnored, describeLayout, describeRows } from '../../formats/tables/summary.js';
import type { VersionReadOptions } from '../../formats/tables/version-dates.js';
import type { ImportResult } from '../../modules/imports/import.schemas.js';
import type { VersionImport } from '../../modules/versions/version.schemas.js';
import { ApiClient, ApiError, apiPath, withServerOptions, type ServerOptions } from '../support/api-client.js';
import { readInput } from '../support/read-input.js';
import { readOptionsOf, withReadOptions, type ReadFlags } from '../support/read-options.js';
import { print, printJson } from '../support/terminal.js';

interface ImportOptions extends ServerOptions, ReadFlags {
  project: string;
  versions?: string;
  dryRun?: boolean;
  asOf?: string;
  undo?: string;
  json?: boolean;
}

export function addImportCommand(program: Command): void {
  const command = program
    .command('import')
    .description("import a tracker's export or a list of defects into a project")
    .argument('[file]', 'CSV, TSV, xlsx, JSON or JSON Lines; - for standard input')
    .requiredOption('--project <key>', 'the project to import into')
    .option('--versions <file>', 'a table of versions and release dates, with or without a file of defects')
    .option('--dry-run', 'show how the file is read, and store nothing')
    .option('--as-of <date>', 'vouch that the file is complete until then, and drop later rows')
    .option('--undo <id>', 'take back an earlier import')
    .option('--json', "print the server's answer");
  withServerOptions(withReadOptions(command)).action(async (file: string | undefined, options: ImportOptions) => {
    const hasInput = file !== undefined || options.versions !== undefined;
    if (options.undo === undefined && hasInput) return importFiles(file, options);
    if (options.undo !== undefined && !hasInput && !options.dryRun) return undo(options.undo, options);
    throw new InputError('Name a file to import, or pass --undo ID with no file and no --dry-run.');
  });
}

async function importFiles(file: string | undefined, options: ImportOptions): Promise<void> {
  const { mapping, decimal, ...reading } = readOptionsOf(options);
  const { dateOrder, timeZone } = reading;
  // Beside a file of defects, the sheet, encoding and separator are that file's.
  const sendVersions =
    options.versions === undefined
      ? undefined
      : await versionsSender(options.versions, file === undefined ? reading : { dateOrder, timeZone }, options);
  // A fault in either file must leave the project as it was.
  if (file !== undefined) await sendVersions?.(true);
  const defects = file === undefined ? undefined : await sendDefects(file, { ...reading, decimal, mapping }, options);
  const versions = await sendVersions?.(options.dryRun);

  if (options.json) return printJson(defects ? { ...defects, versions } : versions);
  const lines = [
    ...(defects ? [...describeLayout(defects.layout), ...describeRows(defects)] : []),
    ...(versions ? describeVersions(versions) : []),
    ...(defects ? describeOutcome(defects, options) : []),
    ...(options.dryRun ? ['This was a dry run: nothing was stored.'] : []),
  ];
  print(lines.join('\n'));
}

async function sendDefects(file: string, reading: ReadOptions, options: ImportOptions): Promise<ImportResult> {
  const query = queryOf({
    ...reading,
    mapping: reading.mapping && JSON.stringify(reading.mapping),
    dryRun: options.dryRun,
    asOf: options.asOf,
    fileName: file === '-' ? undefined : basename(file),
  });
  const path = `${apiPath`/projects/${options.project}/imports`}?${query}`;
  return new ApiClient(options).request<ImportResult>('POST', path, await readInput(file));
}

async function versionsSender(
  file: string,
  reading: VersionReadOptions,
  options: ImportOptions,
): Promise<(dryRun?: boolean) => Promise<VersionImport>> {
  const bytes = await readInput(file);
  const path = apiPath`/projects/${options.project}/versions/imports`;
  return (dryRun) =>
    new ApiClient(options)
      .request<VersionImport>('POST', `${path}?${queryOf({ ...reading, dryRun })}`, bytes)
      .catch((error: unknown) => {
        throw error instanceof ApiError && error.status === 400 ? InputError.at(file, error.message) : error;
      });
}

function queryOf(parameters: Record<string, string | boolean | undefined>): string {
  const given = Object.entries(parameters).filter(([, value]) => value !== undefined);
  return new URLSearchParams(given.map(([name, value]): [string, string] => [name, String(value)])).toString();
}

function describeVersions({ versions, matched, changed, ignored, layout }: VersionImport): string[] {
  const counts = `Versions with a date: ${versions}, of which named by a defect: ${matched}.`;
  return [
    [counts, ...layout.notes].join(' '),
    ...describeIgnored(ignored),
    ...(changed === null ? [] : [`Dates changed: ${changed}.`]),
  ];
}

function describeOutcome({ id, added, updated, completeUntil }: ImportResult, { project }: ImportOptions): string[] {
  const lines = completeUntil ? [`The file is taken to be complete until ${completeUntil} (see --as-of).`] : [];
  if (id === null) return lines;
  return [
    ...lines,
    `Issues added: ${added}, updated: ${updated}.`,
    `To take it back: faultcast import --undo ${id} --project ${project}`,
  ];
}

async function undo(id: string, options: ImportOptions): Promise<void> {
  await new ApiClient(options).request('DELETE', apiPath`/projects/${options.project}/imports/${id}`);
  if (options.json) printJson({ id, undone: true });
  else print(`Import ${id} is undone.`);
}
