import type { Command } from 'commander';
import { type HistoryFileOptions, loadHistoryFile, withHistoryFileOptions } from '../support/history-file.js';
import { parseTime } from '../support/parse-numbers.js';
import { withReleaseOptions } from '../support/release-options.js';
import { print, printJson, printNote } from '../support/terminal.js';

interface BacktestFlags extends HistoryFileOptions {
  horizon?: number;
  json?: boolean;
}

const PROGRESS_EVERY_MS = 1000;

export function addBacktestCommand(program: Command): void {
  const command = program
    .command('backtest')
    .description('replay a file, and show how the forecast, each model and the naive rate would have done')
    .argument('<file>', 'a tracker export or failure table, or - for standard input')
    .option(
      '--horizon <time>',
      'how far each forecast looks (default: 90 days, or a fifth of the test time)',
      parseTime,
    )
    .option('--json', 'print the backtest as JSON');
  withReleaseOptions(command.optionsGroup('The release:'));
  withHistoryFileOptions(command.optionsGroup('Reading the file:')).action(run);
}

async function run(file: string, flags: BacktestFlags): Promise<void> {
  const { history, context, notes } = await loadHistoryFile(file, flags);
  const { backtest } = await import('../../core/backtest/backtest.js');
  const result = backtest(history, { horizon: flags.horizon, context, onProgress: progressNotes() });
  notes.forEach(printNote);
  if (flags.json) return printJson(result);
  const { backtestText } = await import('../backtest/backtest-text.js');
  print(backtestText(result));
}

/** A quick run prints nothing. */
function progressNotes(): (done: number, total: number) => void {
  let lastNote = performance.now();
  return (done, total) => {
    if (performance.now() - lastNote < PROGRESS_EVERY_MS) return;
    printNote(`Replayed ${done} of ${total} origins.`);
    lastNote = performance.now();
  };
}
