import { Tags } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Activity } from '../../api/types.js';
import { Meter } from '../../charts/meter.js';
import { amount } from '../../lib/format.js';
import { Card } from '../../ui/card.js';
import { Empty } from '../../ui/states.js';
import { Table, type Column } from '../../ui/table.js';

type Group = Activity['components'][number];

const MOST_GROUPS = 20;

export function BreakdownCard({ by, groups }: { by: string; groups: Group[] }): ReactNode {
  const most = Math.max(...groups.map(({ found }) => found));
  const columns: Column<Group>[] = [
    { heading: by, kind: 'nowrap', cell: ({ name }) => name },
    { heading: 'Open, of those found', cell: ({ found, open }) => <Meter whole={found / most} part={open / most} /> },
    { heading: 'Open', kind: 'number', cell: ({ open }) => amount(open) },
    { heading: 'Found', kind: 'number', cell: ({ found }) => amount(found) },
  ];
  const title = `By ${by.toLowerCase()}`;
  return (
    <Card
      title={title}
      about={groups.length > MOST_GROUPS && `The commonest ${MOST_GROUPS} of ${amount(groups.length)}.`}
    >
      {groups.length === 0 ? (
        <Empty icon={Tags} title={`No defect names a ${by.toLowerCase()}`} />
      ) : (
        <Table className="long" label={title} rows={groups.slice(0, MOST_GROUPS)} columns={columns} />
      )}
    </Card>
  );
}
