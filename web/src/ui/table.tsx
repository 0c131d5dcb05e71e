import type { ReactNode } from 'react';

export interface Column<Row> {
  heading: string;
  cell: (row: Row) => ReactNode;
  kind?: 'number' | 'wide' | 'nowrap' | 'actions' | 'bar';
}

interface Props<Row> {
  label: string;
  rows: Row[];
  columns: Column<Row>[];
  /** Needed where a cell holds state, such as an open dialog, and rows can move. */
  keyOf?: (row: Row) => string | number;
  className?: string;
}

export function Table<Row>({ label, rows, columns, keyOf, className = '' }: Props<Row>): ReactNode {
  return (
    <div className={`table ${className}`} role="group" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map(({ heading, kind }, index) => (
              <th key={index} scope="col" className={kind} data-heading={heading}>
                {kind === 'actions' || kind === 'bar' ? <span className="visually-hidden">{heading}</span> : heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, rowIndex) => (
            <tr key={keyOf?.(row) ?? rowIndex}>
              {columns.map(({ heading, cell, kind }, index) => (
                <td key={index} className={kind} data-heading={heading}>
                  {cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** A value with a quieter line below it. */
export function Noted({ note, children }: { note: ReactNode; children: ReactNode }): ReactNode {
  return (
    <>
      <div>{children}</div>
      {note && <div className="muted small">{note}</div>}
    </>
  );
}
