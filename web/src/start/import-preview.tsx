import type { ReactNode } from 'react';
import type { FilePreview } from '../api/types.js';
import { formatDay } from '../lib/dates.js';
import { amount, capitalized, NONE } from '../lib/format.js';
import { SEVERITY_NAMES } from '../lib/severities.js';
import { Card } from '../ui/card.js';
import { Figure, Figures } from '../ui/figures.js';
import { Noted, Table, type Column } from '../ui/table.js';
import { Notice, Pill } from '../ui/tone.js';

const SAMPLE_ROWS = 6;
const EXAMPLE_ROWS = 5;

const REASON_COLUMNS: Column<FilePreview['reasons'][number]>[] = [
  { heading: 'Reason', kind: 'wide', cell: ({ reason }) => capitalized(reason) },
  { heading: 'Rows', kind: 'number', cell: ({ count }) => amount(count) },
  { heading: 'Such as row', kind: 'number', cell: ({ rows }) => rows.slice(0, EXAMPLE_ROWS).join(', ') },
];

export function ImportPreview({ result, timeZone }: { result: FilePreview; timeZone: string }): ReactNode {
  const { rows, defects, skipped, reasons, sample, layout, completeUntil } = result;
  const columns: Column<FilePreview['sample'][number]>[] = [
    { heading: 'Key', kind: 'nowrap', cell: ({ key }) => key ?? NONE },
    {
      heading: 'Title',
      kind: sample.some(({ title }) => title) ? 'wide' : undefined,
      cell: ({ title, leftOut }) => <Noted note={leftOut && capitalized(leftOut)}>{title ?? NONE}</Noted>,
    },
    { heading: 'Severity', cell: ({ severity }) => (severity ? SEVERITY_NAMES[severity] : NONE) },
    { heading: 'Found', kind: 'nowrap', cell: ({ foundAt }) => formatDay(foundAt, timeZone) },
    {
      heading: 'Closed',
      kind: 'nowrap',
      cell: ({ resolvedAt, state }) => (resolvedAt ? formatDay(resolvedAt, timeZone) : capitalized(state)),
    },
    {
      heading: 'Counts as',
      cell: ({ leftOut }) => (leftOut ? <Pill tone="neutral" label="Left out" /> : <Pill tone="good" label="Defect" />),
    },
  ];
  return (
    <>
      <Figures>
        <Figure label="Rows" value={amount(rows)} />
        <Figure label="Defects" value={amount(defects)} />
        <Figure label="Left out" value={amount(skipped)} />
        <Figure label="History ends" value={completeUntil && formatDay(completeUntil, timeZone)} otherwise="Unknown" />
      </Figures>
      {defects === 0 && (
        <Notice tone="unsure">
          No row counts as a defect. Check the type and label columns below, or the project's defect rules.
        </Notice>
      )}
      {layout.notes.map((note) => (
        <Notice key={note} tone="info">
          {note}
        </Notice>
      ))}
      <Card title="The first rows, as they were read">
        <Table label="First rows" rows={sample.slice(0, SAMPLE_ROWS)} columns={columns} />
      </Card>
      {reasons.length > 0 && (
        <Card title="Why rows are left out" about="The project's defect rules can change this later.">
          <Table className="long" label="Reasons" rows={reasons} columns={REASON_COLUMNS} />
        </Card>
      )}
    </>
  );
}
