import Table from 'cli-table3';

/** Replaces control characters, so that a tracker's text cannot drive the terminal. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, ' ');
}

export function print(text = ''): void {
  process.stdout.write(`${printable(text)}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

/** For what is not the result: it goes to standard error, out of the way of a pipe. */
export function printNote(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

export function printError(error: unknown): void {
  printNote(`faultcast: ${error instanceof Error ? error.message : String(error)}`);
}

const EDGES = ['top', 'bottom', 'left', 'right', 'mid'];
const JOINTS = [
  'top-mid',
  'top-left',
  'top-right',
  'bottom-mid',
  'bottom-left',
  'bottom-right',
  'left-mid',
  'right-mid',
  'mid-mid',
];
const NO_BORDERS = { ...Object.fromEntries([...EDGES, ...JOINTS].map((name) => [name, ''])), middle: '  ' };

/** Columns aligned left, but for those whose index is in `numeric`. */
export function formatTable(head: string[], rows: string[][], numeric: number[] = []): string {
  const table = new Table({
    head,
    chars: NO_BORDERS,
    colAligns: head.map((_, column) => (numeric.includes(column) ? 'right' : 'left')),
    style: { head: [], border: [], 'padding-left': 0, 'padding-right': 0 },
  });
  for (const row of rows) table.push(row.map(printable));
  return table.toString().replace(/ +$/gm, '');
}
