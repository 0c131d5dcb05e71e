import { termOf } from '../../core/defects/vocabulary/words.js';
import { isDate } from '../dates/written-date.js';
import { fieldsNamedBy } from './columns.js';
import type { Mapping } from './options.js';
import { checkWidth, type Row } from './table.js';

export const HEADER_SEARCH_ROWS = 50;

export interface Header {
  /** Its position among the rows, or -1 if the data start at once. */
  index: number;
  /** How many known columns it names. */
  score: number;
}

/** The header is the row near the top that names most known columns; titles and export details may stand above it. */
export function findHeader(rows: Row[], mapping: Mapping = {}): Header {
  const top = rows.slice(0, HEADER_SEARCH_ROWS).map(({ cells }) => cells.filter(Boolean));
  checkWidth(Math.max(0, ...top.map((cells) => cells.length)), top.length);
  const chosen = new Set(Object.values(mapping).map(termOf));
  const isKnown = (cell: string): boolean => fieldsNamedBy(cell).length > 0 || chosen.has(termOf(cell));
  const scores = top.map((cells) => (cells.some(isDate) ? 0 : new Set(cells.filter(isKnown)).size));
  const score = Math.max(0, ...scores);
  const widths = top.map((cells, index) => (scores[index] === score ? cells.length : 0));
  const known = widths.indexOf(Math.max(...widths));
  const unknown = widestAboveData(top);
  // A lone word such as `Bugs` above a wider row is a title, though a column could have that name.
  const isTitle = widths[known] === 1 && unknown > known && top[unknown].length > 1;
  return score === 0 || isTitle ? { index: unknown, score: 0 } : { index: known, score };
}

function widestAboveData(top: string[][]): number {
  // A mistyped first date must not pass for a header.
  const isNumeric = (cell: string): boolean => /^\d|\d, \d{4}/.test(cell);
  const firstData = top.findIndex((cells) => cells.some(isDate) || cells.every(isNumeric));
  const widths = top.slice(0, firstData < 0 ? undefined : firstData).map((cells) => cells.length);
  const widest = Math.max(...widths);
  return firstData < 0 ? widths.indexOf(widest) : widths.lastIndexOf(widest);
}
