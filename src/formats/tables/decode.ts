import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { InputError } from '../../core/input-error.js';
import { beyondAscii, guessCodePage } from './code-page.js';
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

export function decodeText(bytes: Buffer, chosen?: string): DecodedText {
  if (chosen !== undefined && !iconv.encodingExists(chosen)) {
    throw InputError.at('encoding', `${quoted(chosen)} is not known. Try utf-8, windows-1252 or shift_jis.`);
  }
  const known = chosen ?? unicodeEncodingOf(bytes);
  const encoding = known ?? guessCodePage(sampleOf(bytes));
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
  const characters = beyondAscii(sampleOf(bytes).toString());
  return characters.replaceAll('\ufffd', '').length >= 0.75 * characters.length ? 'utf-8' : undefined;
}

/** The cells that tell encodings apart: those with a byte beyond ASCII. */
function sampleOf(bytes: Buffer): Buffer {
  const first = bytes.findIndex((byte) => byte > 0x7f);
  const start = Math.max(0, first - 100);
  const cells = bytes.toString('latin1', start, start + 32 * SAMPLE_BYTES).split(/[,;\t\r\n"]/);
  const telling = new Set(cells.filter((cell) => /[\x80-\xff]/.test(cell)));
  return Buffer.from([...telling].join('\n').slice(0, SAMPLE_BYTES), 'latin1');
}
