import { basename } from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../../core/input-error.js';
import { describeLayout, describeRows } from '../../formats/tables/summary.js';
import type { ImportResult } from '../../modules/imports/import.schemas.js';
import { ApiClient, apiPath, withServerOptions, type ServerOptions } from '../support/api-client.js';
import { readInput } from '../support/read-input.js';
import { readOptionsOf, withReadOptions, type ReadFlags } from '../support/read-options.js';
import { print, printJson } from '../support/terminal.js';

interface ImportOptions extends ServerOptions, ReadFlags {
  project: string;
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
    .option('--dry-run', 'show how the file is read, and store nothing')
    .option('--as-of <date>', 'vouch that the file is complete until then, and drop later rows')
    .option('--undo <id>', 'take back an earlier import')
    .option('--json', "print the server's answer");
  withServerOptions(withReadOptions(command)).action(async (file: string | undefined, options: ImportOptions) => {
    if (options.undo === undefined && file !== undefined) return importFile(file, options);
    if (options.undo !== undefined && file === undefined && !options.dryRun) return undo(options.undo, options);
    throw new InputError('Name a file to import, or pass --undo ID with no file and no --dry-run.');
  });
}

async function importFile(file: string, options: ImportOptions): Promise<void> {
  const { mapping, ...flat } = readOptionsOf(options);
  const parameters = {
    ...flat,
    mapping: mapping && JSON.stringify(mapping),
    dryRun: options.dryRun ? 'true' : undefined,
    asOf: options.asOf,
    fileName: file === '-' ? undefined : basename(file),
  };
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(parameters)) if (value !== undefined) query.set(name, value);

  const path = `${apiPath`/projects/${options.project}/imports`}?${query.toString()}`;
  const result = await new ApiClient(options).request<ImportResult>('POST', path, await readInput(file));
  if (options.json) return printJson(result);
  print([...describeLayout(result.layout), ...describeRows(result), ...describeOutcome(result, options)].join('\n'));
}

function describeOutcome({ id, added, updated, completeUntil }: ImportResult, { project }: ImportOptions): string[] {
  const lines = completeUntil ? [`The file is taken to be complete until ${completeUntil} (see --as-of).`] : [];
  if (id === null) return [...lines, 'This was a dry run: nothing was stored.'];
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
