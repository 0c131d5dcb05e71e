import type { EffortDay } from '../../core/readiness/effort.js';
import type { ReadOptions } from '../../formats/tables/options.js';
import { describeIgnored } from '../../formats/tables/summary.js';
import type { VersionDate } from '../../formats/tables/version-dates.js';
import { readInputAs } from './read-input.js';

export async function loadEffort(path: string | undefined, options: ReadOptions): Promise<EffortDay[]> {
  if (path === undefined) return [];
  const { readEffortFile } = await import('../../formats/readiness/effort-file.js');
  return readInputAs(path, (bytes) => readEffortFile(bytes, options));
}

/** The sheet, encoding and separator that were given are those of the main file. */
export async function loadVersionDates(
  path: string | undefined,
  { dateOrder, timeZone }: ReadOptions,
): Promise<{ dates: VersionDate[]; notes: string[] }> {
  if (path === undefined) return { dates: [], notes: [] };
  const { readVersionDates } = await import('../../formats/tables/version-dates.js');
  const read = await readInputAs(path, (bytes) => readVersionDates(bytes, { dateOrder, timeZone }));
  const lead = `Versions with a date in ${path}: ${read.versions.length}.`;
  return { dates: read.versions, notes: [[lead, ...read.layout.notes].join(' '), ...describeIgnored(read.ignored)] };
}
