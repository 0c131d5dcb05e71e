import { memo, type ReactNode } from 'react';
import { formatReportValue } from '../../../src/core/reports/format-value.js';
import { numericColumns } from '../../../src/formats/reports/columns.js';
import type { ReportPresentation, ReportTable, ReportValue, Warning } from '../api/types.js';
import { Card } from '../ui/card.js';
import { Figure, Figures } from '../ui/figures.js';
import { Warnings } from '../ui/states.js';
import { Table, type Column } from '../ui/table.js';
import { DiagramCard } from './diagram-card.js';
import { ReportChartCard } from './report-chart-card.js';

function TableCard(table: ReportTable): ReactNode {
  const numeric = numericColumns(table);
  const columns = table.columns.map((heading, index): Column<ReportValue[]> => ({
    heading,
    kind: numeric.includes(index) ? 'number' : undefined,
    cell: (row) => formatReportValue(row[index]),
  }));
  return (
    <Card title={table.title}>
      <Table className="long" label={table.title} rows={table.rows} columns={columns} />
    </Card>
  );
}

/** Memoised, because an editor beside it renders at every key. */
export const ReportView = memo(function ReportView({
  presentation,
  warnings,
}: {
  presentation: ReportPresentation;
  warnings: Warning[];
}): ReactNode {
  const { description, figures, diagram, charts, tables, assumptions } = presentation;
  return (
    <>
      {description && <p className="prose">{description}</p>}
      <Warnings warnings={warnings} />
      {figures.length > 0 && (
        <Figures dense>
          {figures.map(({ label, value, unit }, index) => (
            <Figure key={index} label={label} value={formatReportValue(value)} note={unit} />
          ))}
        </Figures>
      )}
      {diagram && <DiagramCard diagram={diagram} />}
      {charts.length > 0 && (
        <div className="columns">
          {charts.map((chart, index) => (
            <ReportChartCard key={index} {...chart} />
          ))}
        </div>
      )}
      {tables.map((table, index) => (
        <TableCard key={index} {...table} />
      ))}
      {assumptions.length > 0 && (
        <Card title="Assumptions">
          <ul>
            {assumptions.map((assumption, index) => (
              <li key={index}>{assumption}</li>
            ))}
          </ul>
        </Card>
      )}
    </>
  );
});
