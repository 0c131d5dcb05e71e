import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../ui/button.js';
import { useRelease } from './current-release.js';

/** Only numbers and dates, which need no quoting and cannot be read as formulas. */
type Row = Record<string, number | Date | null | undefined>;

function csvOf(rows: Row[]): string {
  const columns = [...new Set(rows.flatMap(Object.keys))];
  const cell = (value: Row[string]): string => (value instanceof Date ? value.toISOString() : String(value ?? ''));
  return [columns, ...rows.map((row) => columns.map((column) => cell(row[column])))]
    .map((cells) => `${cells.join(',')}\r\n`)
    .join('');
}

/** Downloads the data behind a chart. */
export function CsvButton({ name, rows }: { name: string; rows: Row[] }): ReactNode {
  const { key } = useRelease();
  const download = (): void => {
    const link = document.createElement('a');
    link.href = URL.createObjectURL(new Blob([csvOf(rows)], { type: 'text/csv' }));
    link.download = `${key}-${name}.csv`;
    link.click();
    URL.revokeObjectURL(link.href);
  };
  return (
    <Button kind="quiet" icon={Download} aria-label={`Download the ${name} as CSV`} onClick={download}>
      CSV
    </Button>
  );
}
