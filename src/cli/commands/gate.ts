import { basename } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { InputError } from '../../core/input-error.js';
import type { Costs } from '../../core/readiness/cost.js';
import type { Readiness, Verdict } from '../../core/readiness/readiness.js';
import { readinessJunit } from '../../formats/readiness/junit.js';
import { readinessMarkdown } from '../../formats/readiness/markdown.js';
import { readinessText } from '../../formats/readiness/text.js';
import type { FileGateOptions } from '../gate/from-file.js';
import { readinessFromServer } from '../gate/from-server.js';
import { ApiClient, withServerOptions, type ServerOptions } from '../support/api-client.js';
import { withHistoryFileOptions } from '../support/history-file.js';
import { parseAmount } from '../support/parse-numbers.js';
import { withEffortOption, withReleaseOptions } from '../support/release-options.js';
import { print, printJson } from '../support/terminal.js';

interface GateOptions extends FileGateOptions, ServerOptions {
  project?: string;
  wait: number;
  json?: boolean;
  markdown?: boolean;
  junit?: boolean;
}

const EXIT_CODES: Record<Verdict, number> = { ready: 0, 'not-ready': 1, 'insufficient-evidence': 2 };
const SERVER_OPTIONS = ['url', 'token', 'project', 'wait'];
const SHARED_OPTIONS = ['release', 'json', 'markdown', 'junit'];

export function addGateCommand(program: Command): void {
  const command = program
    .command('gate')
    .description('say whether to ship: exit 0 ready, 1 not ready, 2 insufficient evidence, 3 fault')
    .argument('[file]', 'a tracker export or failure table; without one, a server is asked')
    .option('--json', 'print JSON')
    .addOption(new Option('--markdown', 'print Markdown, for a pull request or job summary').conflicts('json'))
    .addOption(new Option('--junit', 'print JUnit XML').conflicts(['json', 'markdown']));
  withServerOptions(command.optionsGroup('With a server:'))
    .option('--project <key>', 'the project')
    .option('--wait <seconds>', 'how long to wait for a fresh estimate', parseAmount, 60);
  command
    .optionsGroup('With a file:')
    .option('--gate <file>', 'the gate, as JSON or YAML (default: the gate of a new release)')
    .option('--target-date <date>', 'give the chance of passing on this day')
    .option('--testing <multiple>', 'what if testing goes on at this multiple of its pace', parseAmount)
    .option('--costs <day,before,after>', 'of a day of testing, and of a defect before and after release', parseCosts);
  withReleaseOptions(command, "one version of a whole export; with a server, the release's key (default: all)");
  withHistoryFileOptions(withEffortOption(command)).action(run);
}

async function run(file: string | undefined, options: GateOptions, command: Command): Promise<void> {
  refuseUnusedOptions(command, file !== undefined);
  const [name, readiness] = await judge(file, options);
  if (options.json) printJson(readiness);
  else if (options.junit) print(readinessJunit(name, readiness));
  else print((options.markdown ? readinessMarkdown : readinessText)(name, readiness));
  process.exitCode = EXIT_CODES[readiness.verdict];
}

async function judge(file: string | undefined, options: GateOptions): Promise<[name: string, readiness: Readiness]> {
  if (file !== undefined) {
    const { readinessFromFile } = await import('../gate/from-file.js');
    return [options.release ?? (file === '-' ? 'Release' : basename(file)), await readinessFromFile(file, options)];
  }
  const { project, release = 'all', wait } = options;
  if (!project) throw new InputError('Name a file, or a release on a server with --url, --project and --release.');
  return [`${project} ${release}`, await readinessFromServer(new ApiClient(options), { project, release, wait })];
}

/** A pipeline must not pass on one gate while its author believes in another. */
function refuseUnusedOptions(command: Command, hasFile: boolean): void {
  const unused = command.options.find((option) => {
    const name = option.attributeName();
    const isGiven = command.getOptionValueSource(name) === 'cli';
    return isGiven && !SHARED_OPTIONS.includes(name) && SERVER_OPTIONS.includes(name) === hasFile;
  });
  if (!unused) return;
  const advice = hasFile
    ? 'is for a server: leave out the file, or this option'
    : 'needs a file; a server uses what the release has stored';
  throw new InputError(`${unused.long} ${advice}.`);
}

function parseCosts(text: string): Costs {
  const amounts = text.split(',');
  if (amounts.length !== 3) throw new InvalidArgumentError('Write three costs, such as 2000,300,5000.');
  const [testDay, defectBefore, defectAfter] = amounts.map(parseAmount);
  return { testDay, defectBefore, defectAfter };
}
