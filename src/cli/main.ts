import { Command, CommanderError } from 'commander';
import { addAdminTokenCommand } from './commands/admin-token.js';
import { addAnalyzeCommand } from './commands/analyze.js';
import { addBacktestCommand } from './commands/backtest.js';
import { addBackupCommand } from './commands/backup.js';
import { addConnectCommand } from './commands/connect.js';
import { addDemoCommand } from './commands/demo.js';
import { addGateCommand } from './commands/gate.js';
import { addImportCommand } from './commands/import.js';
import { addReportCommand } from './commands/report.js';
import { addRestoreCommand } from './commands/restore.js';
import { addServeCommand } from './commands/serve.js';
import { addWorkerCommand } from './commands/worker.js';
import { printError } from './support/terminal.js';
import { VERSION } from '../platform/version.js';

const EXIT_FAULT = 3;

const program = new Command('faultcast')
  .description('How many defects remain, when it will be quiet enough, and whether to ship.')
  .version(VERSION)
  .exitOverride();

addServeCommand(program);
addWorkerCommand(program);
addAnalyzeCommand(program);
addBacktestCommand(program);
addGateCommand(program);
addReportCommand(program);
addImportCommand(program);
addConnectCommand(program);
addDemoCommand(program);
addBackupCommand(program);
addRestoreCommand(program);
addAdminTokenCommand(program);

// A reader such as `head` may close the pipe early, which is no fault of ours.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

// Node's own exit code for a crash is 1, which a pipeline would read as "not ready".
process.on('uncaughtException', (error) => {
  printError(error);
  process.exit(EXIT_FAULT);
});

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) printError(error);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : EXIT_FAULT;
}
