import { cellReader } from './columns.js';
import type { ReadOptions } from './options.js';
import { cellError, quoted, type Cell, type Table } from './table.js';

type Decimal = NonNullable<ReadOptions['decimal']>;

const SPELLINGS: Record<Decimal, RegExp> = {
  point: /^\+?(?:(?:\d+|[1-9]\d{0,2}(?:[, '’]\d{3})+)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i,
  comma: /^\+?(?:(?:\d+|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,\d*)?|,\d+)(?:e[+-]?\d+)?$/i,
};

/** Reads these columns as numbers of 0 or more, with the one decimal mark that fits them all. */
export function readNumberColumns(table: Table, columns: string[], chosen?: Decimal): Map<string, number[]> {
  const cells = columns.map((column) => {
    const read = cellReader(table, column);
    return table.rows.map((row) => ({ row: row.row, column, text: read(row).normalize('NFKC') }));
  });
  const decimal = table.fractionColumns?.size ? 'point' : (chosen ?? detectDecimal(table, cells.flat()));
  const toNumber = ({ row, column, text }: Cell): number => {
    const value = valueOf(text, decimal);
    if (Number.isFinite(value)) return value;
    const fault = text ? `${quoted(text)} is not a number of 0 or more` : 'the number is missing';
    throw cellError(row, column, `${fault}. Correct the cell or remove the row.`);
  };
  return new Map(columns.map((column, index) => [column, cells[index].map(toNumber)]));
}

function valueOf(text: string, decimal: Decimal): number {
  if (!SPELLINGS[decimal].test(text)) return NaN;
  return Number(decimal === 'point' ? text.replace(/[, '’]/g, '') : text.replace(/[. '’]/g, '').replace(',', '.'));
}

function detectDecimal({ source }: Table, cells: Cell[]): Decimal {
  const telling = cells.find(({ text }) => SPELLINGS.point.test(text) !== SPELLINGS.comma.test(text));
  if (telling) return SPELLINGS.point.test(telling.text) ? 'point' : 'comma';
  // Those who write a decimal comma do not separate cells by commas.
  const doubtfulMark = source.separator === 'comma' || source.format.startsWith('json') ? /,/ : /[.,]/;
  const doubtful = cells.find(({ text }) => doubtfulMark.test(text) && SPELLINGS.point.test(text));
  if (!doubtful) return 'point';
  const { row, column, text } = doubtful;
  const readings = `${valueOf(text, 'point')} or ${valueOf(text, 'comma')}`;
  throw cellError(row, column, `${quoted(text)} may be ${readings}. Set decimal (--decimal) to point or comma.`);
}
