import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { kindOf } from '../../core/defects/vocabulary/kinds.js';
import { severityNamed } from '../../core/defects/vocabulary/severities.js';
import { isDate } from '../dates/written-date.js';
import { fieldsNamedBy } from './columns.js';
import { stateNamed } from './statuses.js';

/** The parts of a decoded text that look like writing in a code page's own script. */
type Plausible = (text: string, encoding: string) => string[];

const CONFIDENT = 30;
const WELL_CASED = /^(?:\p{Lu}?\p{Ll}+|\p{Lu}+)$/u;

function words(script: RegExp): Plausible {
  return (text) => (text.match(/\p{L}+/gu) ?? []).filter((word) => WELL_CASED.test(word) && script.test(word));
}

/** Each East Asian code page keeps its kana and everyday characters under these first bytes. */
function everyday(...ranges: [number, number][]): Plausible {
  return (text, encoding) =>
    (text.match(/\p{L}/gu) ?? []).filter((letter) => {
      const bytes = iconv.encode(letter, encoding);
      return bytes.length === 2 && ranges.some(([first, last]) => bytes[0] >= first && bytes[0] <= last);
    });
}

const latin = words(/^(?=.*[a-z]|.$)\p{sc=Latin}+$/iu);
const cyrillic = words(/^[а-яёіїєґ]{2,}$/i);
// Everyday Chinese has the same bytes, but no spaces between its words.
const korean: Plausible = (text, encoding) =>
  /[가-힣] [가-힣]/.test(text) ? everyday([0xb0, 0xc8])(text, encoding) : [];

const CODE_PAGES: [string, Plausible][] = [
  ['windows-1252', latin],
  ['windows-1250', latin],
  ['windows-1251', cyrillic],
  ['shift_jis', everyday([0x81, 0x83], [0x88, 0x98])],
  ['euc-kr', korean],
  ['gb18030', everyday([0xb0, 0xd7])],
  ['big5', everyday([0xa4, 0xc6])],
  ['euc-jp', everyday([0xa4, 0xa5], [0xb0, 0xcf])],
  ['koi8-r', cyrillic],
  ['cp866', cyrillic],
  ['cp850', latin],
  ['macintosh', latin],
];

/** Takes cells, one a line. Words that we know decide; then how much looks like writing; then letter statistics. */
export function guessCodePage(cells: Buffer): string {
  const likeliest = analyse(cells).find(({ confidence }) => confidence >= CONFIDENT)?.name;
  const scored = CODE_PAGES.map(([encoding, plausible]) => {
    const text = iconv.decode(cells, encoding);
    const letters = beyondAscii(text.replace(/[\p{Pd}\p{Pi}\p{Pf}\p{Z}…€°，。、：（）]/gu, '')).length;
    return {
      encoding,
      known: text.split('\n').filter(isKnownWord).length,
      writing: Math.round(10 * (letters ? beyondAscii(plausible(text, encoding).join('')).length / letters : 1)),
      likely: Number(encoding === likeliest?.toLowerCase().replace('iso-8859-2', 'windows-1250')),
    };
  });
  scored.sort((one, other) => other.known - one.known || other.writing - one.writing || other.likely - one.likely);
  return scored[0].encoding;
}

export function beyondAscii(text: string): string {
  return text.replace(/\p{ASCII}/gu, '');
}

function isKnownWord(cell: string): boolean {
  // Under a wrong code page, letters turn into symbols, and what is left may be a known word by chance.
  if (cell.length > 40 || /[^\p{L}\p{ASCII}]/u.test(cell)) return false;
  const isValue = kindOf(cell) !== 'other' || stateNamed(cell) || severityNamed(cell, 'priority');
  return Boolean(isValue) || fieldsNamedBy(cell).length > 0 || isDate(cell);
}
