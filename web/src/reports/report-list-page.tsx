import { FileChartLine, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useApi } from '../api/queries.js';
import type { ReportList, ReportSummary } from '../api/types.js';
import { amount } from '../lib/format.js';
import { Ago } from '../ui/ago.js';
import { LinkButton } from '../ui/button.js';
import { Card } from '../ui/card.js';
import { Page } from '../ui/page.js';
import { Empty, Loaded } from '../ui/states.js';
import { Table, type Column } from '../ui/table.js';
import { Pill } from '../ui/tone.js';
import { useKinds } from './report-queries.js';

function Calculated({ status, computedAt }: ReportSummary): ReactNode {
  if (status === 'done') return <Ago time={computedAt} />;
  return status === 'failed' ? <Pill tone="bad" label="Failed" /> : <Pill tone="busy" label="Calculating" />;
}

export function ReportListPage(): ReactNode {
  const kinds = useKinds().data;
  const columns: Column<ReportSummary>[] = [
    {
      heading: 'Report',
      kind: 'wide',
      cell: ({ id, title }) => (
        <Link className="name" to={`/reports/${id}`}>
          {title}
        </Link>
      ),
    },
    { heading: 'Kind', kind: 'nowrap', cell: ({ kind }) => kinds?.find(({ name }) => name === kind)?.title ?? kind },
    { heading: 'By', cell: ({ createdBy }) => createdBy },
    { heading: 'Calculated', kind: 'number', cell: (report) => <Calculated {...report} /> },
  ];
  return (
    <Page
      title="Reports"
      about="The reliability of hardware, operators and whole systems."
      actions={
        <LinkButton kind="primary" icon={Plus} to="/reports/new">
          New report
        </LinkButton>
      }
    >
      <Card>
        <Loaded query={useApi<ReportList>('/reports?limit=1000')}>
          {({ total, items }) => (
            <>
              {total === 0 ? (
                <Empty
                  icon={FileChartLine}
                  title="No reports yet"
                  actions={<LinkButton to="/reports/new">Start from an example</LinkButton>}
                >
                  Describe a system in a few lines, and get its reliability, its curves and its weakest parts.
                </Empty>
              ) : (
                <Table label="Reports" rows={items} columns={columns} />
              )}
              {total > items.length && (
                <p className="muted">
                  These are the newest {amount(items.length)} of {amount(total)}.
                </p>
              )}
            </>
          )}
        </Loaded>
      </Card>
    </Page>
  );
}
