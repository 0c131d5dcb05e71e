import { isUtf8 } from 'node:buffer';
import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { kindOf } from '../../core/defects/vocabulary/kinds.js';
import { severityNamed } from '../../core/defects/vocabulary/severities.js';
import { InputError } from '../../core/input-error.js';
import { fieldsNamedBy } from './columns.js';
import { isDate } from './header.js';
import { stateNamed } from './statuses.js';
import { quoted } from './table.js';

export interface DecodedText {
  text: string;
  encoding: string;
  notes: string[];
}

const SAMPLE_BYTES = 32 * 1024;

const BYTE_ORDER_MARKS = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

const CODE_PAGES = [
  ...['windows-1252', 'windows-1250', 'windows-1251', 'shift_jis', 'gb18030', 'big5', 'euc-kr', 'euc-jp'],
  ...['iso-8859-2', 'koi8-r', 'cp866', 'cp850', 'macintosh'],
];

export function decodeText(bytes: Buffer, chosen?: string): DecodedText {
  if (chosen !== undefined && !iconv.encodingExists(chosen)) {
    throw InputError.at('encoding', `${quoted(chosen)} is not known. Try utf-8, windows-1252 or shift_jis.`);
  }
  const known = chosen ?? unicodeEncodingOf(bytes);
  const encoding = known ?? guessCodePage(bytes);
  const text = iconv.decode(bytes, encoding);
  const advice = 'If the text looks wrong, set encoding (--encoding).';
  if (!known) return { text, encoding, notes: [`The file is not UTF-8, and was taken for ${encoding}. ${advice}`] };
  const notes = text.includes('\ufffd') ? [`Some characters are not valid ${encoding}. ${advice}`] : [];
  return { text, encoding, notes };
}

function unicodeEncodingOf(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];

  const head = bytes.subarray(0, 1000);
  const isMostlyZero = (parity: number): boolean =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length > head.length / 4;
  if (isMostlyZero(1) !== isMostlyZero(0)) return isMostlyZero(1) ? 'utf-16le' : 'utf-16be';
  if (isUtf8(bytes)) return 'utf-8';

  // A few stray bytes do not turn a UTF-8 file into a code page.
  const beyondAscii = sampleOf(bytes)
    .toString()
    .replace(/\p{ASCII}/gu, '');
  return beyondAscii.replaceAll('\ufffd', '').length >= 0.75 * beyondAscii.length ? 'utf-8' : undefined;
}

/** The cells that tell encodings apart: those with a byte beyond ASCII. */
function sampleOf(bytes: Buffer): Buffer {
  const first = bytes.findIndex((byte) => byte > 0x7f);
  const start = Math.max(0, first - 100);
  const cells = bytes.toString('latin1', start, start + 32 * SAMPLE_BYTES).split(/[,;\t\r\n"]/);
  const telling = new Set(cells.filter((cell) => /[\x80-\xff]/.test(cell)));
  return Buffer.from([...telling].join('\n').slice(0, SAMPLE_BYTES), 'latin1');
}

/** The code page under which most cells are words we know; letter statistics, which need much text, break a tie. */
function guessCodePage(bytes: Buffer): string {
  const sample = sampleOf(bytes);
  const likely = analyse(sample).map(({ name }) => name.toLowerCase().replace('iso-8859-1', 'windows-1252'));
  const candidates = new Set([...likely.filter((name) => CODE_PAGES.includes(name)), ...CODE_PAGES]);
  const scored = [...candidates].map((encoding) => {
    const cells = iconv.decode(sample, encoding).split('\n');
    return { encoding, score: cells.filter(isKnownWord).length };
  });
  return scored.sort((one, other) => other.score - one.score)[0].encoding;
}

function isKnownWord(cell: string): boolean {
  // Under a wrong code page, letters turn into symbols, and what is left may be a known word by chance.
  if (cell.length > 40 || /[^\p{L}\p{ASCII}]/u.test(cell)) return false;
  const isValue = kindOf(cell) !== 'other' || stateNamed(cell) || severityNamed(cell, 'priority');
  return Boolean(isValue) || fieldsNamedBy(cell).length > 0 || isDate(cell);
}
