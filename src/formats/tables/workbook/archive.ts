import { unzipSync, type Unzipped } from 'fflate';
import { InputError } from '../../../core/input-error.js';
import { MAX_CELLS, MAX_UNPACKED_BYTES } from '../table.js';
import { columnOf, LAST_SHEET_ROW } from './address.js';

export const WORKBOOK_PART = 'xl/workbook.xml';

const PIECE_BYTES = 64 * 1024;
const ADDRESS = /\sr=["']([A-Z]+)?(\d+)["'][^<>]{0,200}?(\/)?>/g;

/** The XML parts of a workbook that is within the limits. */
export function unpack(bytes: Buffer): Unzipped {
  const isXml = (name: string): boolean => /\.(xml|rels)$/.test(name);
  // No part grows beyond the size that it declares, so the sum of those bounds the memory.
  let size = 0;
  unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      if (isXml(name)) size += originalSize;
      return false;
    },
  });
  if (size > MAX_UNPACKED_BYTES) throw tooLarge(`unpacks to more than ${MAX_UNPACKED_BYTES / 1024 ** 2} MB`);
  const parts = unzipSync(bytes, { filter: ({ name }) => isXml(name) });
  if (!(WORKBOOK_PART in parts)) {
    throw new InputError('The file is a zip archive but no xlsx workbook. Unpack it, or save it as xlsx or CSV.');
  }
  checkExtent(parts);
  return parts;
}

/** A sheet fills the whole rectangle up to its last cell. Searching is far quicker than parsing, so it refuses at once. */
function checkExtent(parts: Unzipped): void {
  let cells = 0;
  for (const part of Object.values(parts)) {
    let [height, width] = [0, 0];
    for (const xml of piecesOf(part)) {
      for (const [, letters = '', digits, isEmpty] of xml.matchAll(ADDRESS)) {
        const row = Number(digits);
        if (row > LAST_SHEET_ROW || letters.length > 3) throw new Error('a cell lies outside the sheet');
        if (isEmpty || !letters) continue;
        height = Math.max(height, row);
        width = Math.max(width, columnOf(letters));
      }
    }
    cells += height * width;
  }
  checkCellCount(cells);
}

export function checkCellCount(cells: number): void {
  if (cells > MAX_CELLS) throw tooLarge(`spans more than ${MAX_CELLS.toLocaleString('en')} cells`);
}

/** A part as text, cut between tags, so that the whole is not in memory twice. */
function* piecesOf(part: Uint8Array): Generator<string> {
  const xml = Buffer.from(part.buffer, part.byteOffset, part.length);
  for (let from = 0; from < xml.length;) {
    const nextTag = xml.indexOf('<', from + PIECE_BYTES);
    const to = nextTag < 0 ? xml.length : nextTag;
    yield xml.toString('latin1', from, to);
    from = to;
  }
}

function tooLarge(how: string): InputError {
  return new InputError(`The workbook ${how}. Save the sheet that you need as CSV.`);
}
