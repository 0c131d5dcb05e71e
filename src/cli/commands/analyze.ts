import type { Command } from 'commander';
import type { AnalyzeOptions } from '../../core/analyze.js';
import { type HistoryFileOptions, loadHistoryFile, withHistoryFileOptions } from '../support/history-file.js';
import { parseProbability, parseTime } from '../support/parse-numbers.js';
import { withEffortOption, withReleaseOptions } from '../support/release-options.js';
import { print, printJson, printNote } from '../support/terminal.js';

interface AnalyzeFlags extends HistoryFileOptions, Omit<AnalyzeOptions, 'effort'> {
  json?: boolean;
}

export function addAnalyzeCommand(program: Command): void {
  const command = program
    .command('analyze')
    .description('forecast the defects to come from a file, and fit the growth models')
    .argument('<file>', 'a tracker export or failure table, or - for standard input')
    .option('--horizon <time>', 'how far to look ahead (default: 90 days, or a fifth of the test time)', parseTime)
    .option('--json', 'print the analysis as JSON');
  withEffortOption(withReleaseOptions(command.optionsGroup('The release:')));
  command
    .optionsGroup('Asking the models:')
    .option('--models <names>', 'fit only these, separated by commas', parseNames)
    .option('--confidence <level>', 'of the intervals for the defects left (default: 0.9)', parseProbability)
    .option('--mission-time <time>', 'give the chance of no defect for this long', parseTime)
    .option('--target-mtbf <time>', 'give the defects and time needed to reach this MTBF', parseTime)
    .option('--probability <level>', 'give the time to find every defect with this probability', parseProbability);
  withHistoryFileOptions(command.optionsGroup('Reading the file:')).action(run);
}

async function run(file: string, flags: AnalyzeFlags): Promise<void> {
  const { horizon, models, confidence, missionTime, targetMtbf, probability } = flags;
  const options = { horizon, models, confidence, missionTime, targetMtbf, probability };
  const { history, defects, context, effort, notes } = await loadHistoryFile(file, flags);
  const { analyze } = await import('../../core/analyze.js');
  const analysis = analyze(history, { ...options, context, effort, timeZone: flags.timeZone });
  notes.forEach(printNote);
  if (flags.json) return printJson(analysis);
  const { analysisText } = await import('../analyze/analysis-text.js');
  print(analysisText(analysis, { ...options, context }, defects));
}

function parseNames(text: string): string[] {
  return text.split(',').map((name) => name.trim());
}
