import { assessReadiness, type ReleasePlan } from '../../core/readiness/assess.js';
import { DEFAULT_GATE, gateSchema } from '../../core/readiness/gate.js';
import type { Readiness } from '../../core/readiness/readiness.js';
import { withDoubts } from '../../core/readiness/verdict.js';
import { DAY_MS, isoDayOf } from '../../core/time.js';
import { loadHistoryFile, type HistoryFileOptions } from '../support/history-file.js';
import { readSettings } from '../support/read-settings.js';
import { printNote } from '../support/terminal.js';

export interface FileGateOptions extends HistoryFileOptions, ReleasePlan {
  gate?: string;
}

export async function readinessFromFile(path: string, options: FileGateOptions): Promise<Readiness> {
  const { targetDate, testing, costs, timeZone } = options;
  const gate = options.gate === undefined ? DEFAULT_GATE : await readSettings(options.gate, gateSchema);
  const { notes, ...release } = await loadHistoryFile(path, options);
  const readiness = assessReadiness({ ...release, timeZone }, gate, { targetDate, testing, costs });
  notes.forEach(printNote);
  if (readiness.asOf === null || Date.parse(readiness.asOf) <= Date.now() + DAY_MS) return readiness;
  // Time that has not come yet would count as quiet, so one mistyped year could pass any gate.
  const day = isoDayOf(readiness.asOf);
  if (options.asOf === undefined) {
    const message = `The file has a date in the future (${day}). Correct it, or say with --as-of when observation ends.`;
    return withDoubts(readiness, [{ code: 'dated-in-future', message }]);
  }
  printNote(`Warning: ${day} is in the future. The verdict holds only if nothing more is found until then.`);
  return readiness;
}
