import { type Command, InvalidArgumentError } from 'commander';
import { parseInstant } from '../../core/time.js';

export interface ReleaseFlags {
  release?: string;
  releaseDate?: string;
  versions?: string;
  campaign?: boolean;
  /** The path of a file of test effort, for the commands that take one. */
  effort?: string;
}

const RELEASE_HELP = 'one version of a whole export; the other versions inform its forecast';

export function withReleaseOptions(command: Command, releaseHelp = RELEASE_HELP): Command {
  return command
    .option('--release <version>', releaseHelp)
    .option('--release-date <date>', 'when it shipped, or is planned to', parseDay)
    .option('--versions <file>', 'the dates of the versions: a table with the columns version and release date')
    .option('--campaign', 'the code is under steady test: forecast what that testing would still find');
}

export function withEffortOption(command: Command): Command {
  return command.option('--effort <file>', 'a CSV with the columns date and effort; implies --campaign');
}

function parseDay(text: string): string {
  if (text.length !== 10 || Number.isNaN(parseInstant(text)))
    throw new InvalidArgumentError('Write a date such as 2026-01-31.');
  return text;
}
