import { fold, terms } from '../../core/defects/vocabulary/words.js';
import { parseTimeOfDay } from '../dates/written-date.js';
import { fieldsNamedBy, valuesOf } from './columns.js';
import { quoted, type Table } from './table.js';

const TIME_WORDS = terms('time, hour, uhrzeit, zeit, heure, hora, horário, godzina, czas, время');
const UNSPACED_TIME_WORDS = /時刻|時間|时间|时刻/;
const IDLE_WORDS = terms('of, day, local, utc, gmt, de, da, hh, mm, ss');

/** For each date column, the column that holds its times of day. The notes say what was joined and what was not. */
export function timeColumns(table: Table, dateColumns: string[]): { times: Map<string, string>; notes: string[] } {
  const times = new Map<string, string>();
  const notes: string[] = [];
  for (const column of new Set(table.columns.filter((name) => !dateColumns.includes(name)))) {
    const subject = subjectOf(column);
    if (!subject) continue;
    const owner = ownerOf(table, column, subject, dateColumns);
    if (owner === undefined || times.has(owner)) continue;
    const values = valuesOf(table, column);
    const unreadable = values.filter((value) => !parseTimeOfDay(value));
    if (unreadable.length === values.length) continue;
    if (unreadable.length > 0) {
      notes.push(`The column ${quoted(column)} was not read, because ${quoted(unreadable[0])} is no time of day.`);
    } else {
      times.set(owner, column);
      notes.push(`Dates in ${quoted(owner)} that have no time of day take it from ${quoted(column)}.`);
    }
  }
  return { times, notes };
}

/** What a header such as `Time closed` gives the time of: no words for a plain `Time`, and null for another header. */
function subjectOf(column: string): string[] | null {
  if (/^Column \d+$/.test(column)) return [];
  const words = fold(column.replace(UNSPACED_TIME_WORDS, ' time ').replace(/(?<=[a-z])(?=Time)/, ' ')).split(' ');
  if (!words.some((word) => TIME_WORDS.has(word))) return null;
  return words.filter((word) => !TIME_WORDS.has(word) && !IDLE_WORDS.has(word) && !/^\d/.test(word));
}

/** `Time spent` is no date's time, though its values look like one. */
function ownerOf({ columns }: Table, column: string, subject: string[], dateColumns: string[]): string | undefined {
  if (subject.length > 0) {
    const fields = fieldsNamedBy(column);
    return dateColumns.find(
      (date) =>
        subject.every((word) => fold(date).includes(word)) ||
        fieldsNamedBy(date).some((field) => fields.includes(field)),
    );
  }
  const position = columns.indexOf(column);
  return [columns[position - 1], columns[position + 1]].find((neighbour) => dateColumns.includes(neighbour));
}
