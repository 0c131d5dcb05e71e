import { Info } from 'luxon';
import { fold, terms } from '../../core/defects/vocabulary/words.js';

const LOCALES = ['en', 'de', 'fr', 'es', 'pt', 'pl', 'ru', 'zh', 'it', 'nl'];
const SHORTEST_ABBREVIATION = 3;
const OLD_SPELLINGS: [string, number][] = [
  ['mrz', 3],
  ['jän', 1],
  ['setiembre', 9],
];

const FILLERS = terms('at, of, on, st, nd, rd, th, um, uhr, le, er, à, às, de, del, las, la, o, r, г, года, в, feira');

let months: Map<string, number> | undefined;
let weekdays: Set<string> | undefined;

/** 1 to 12 for a folded month name, or for any abbreviation that fits one month only. */
export function monthNamed(word: string): number | undefined {
  months ??= listMonths();
  return months.get(word) || undefined;
}

/** Whether a folded word adds nothing to a date, as a weekday or the `de` of `5 de enero` does. */
export function isFiller(word: string): boolean {
  if (FILLERS.has(word)) return true;
  weekdays ??= new Set(
    LOCALES.flatMap((locale) => [...Info.weekdaysFormat('long', { locale }), ...Info.weekdays('short', { locale })])
      .flatMap((name) => fold(name).split(' '))
      .flatMap((name) => [name, ...abbreviations(name)]),
  );
  return weekdays.has(word);
}

function listMonths(): Map<string, number> {
  const names = LOCALES.flatMap((locale) => [Info.months('long', { locale }), Info.monthsFormat('long', { locale })]);
  const numbered = names.flatMap((year) => year.map((name, index): [string, number] => [name, index + 1]));
  const found = new Map<string, number>();
  for (const [name, month] of [...numbered, ...OLD_SPELLINGS]) {
    // 0 marks an abbreviation of two months, such as the French `jui`.
    for (const word of abbreviations(fold(name))) found.set(word, (found.get(word) ?? month) === month ? month : 0);
  }
  return found;
}

function abbreviations(name: string): string[] {
  const shorter = Array.from(name, (_, length) => name.slice(0, length)).slice(SHORTEST_ABBREVIATION);
  return [...shorter, name];
}
