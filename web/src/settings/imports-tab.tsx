import { Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '../api/client.js';
import { useList } from '../api/queries.js';
import { useCan } from '../api/session.js';
import type { PastImport } from '../api/types.js';
import { useProject } from '../app/current-project.js';
import { formatDay, formatInstant } from '../lib/dates.js';
import { amount, NONE } from '../lib/format.js';
import { ImportButton } from '../start/start-buttons.js';
import { Card } from '../ui/card.js';
import { ConfirmButton } from '../ui/dialog.js';
import { Empty, Loaded } from '../ui/states.js';
import { Noted, Table, type Column } from '../ui/table.js';

export function ImportsTab(): ReactNode {
  const { key, path, timeZone } = useProject();
  const canWrite = useCan('write');
  const undo = ({ id }: PastImport): ReactNode => (
    <ConfirmButton
      kind="quiet"
      label="Undo"
      question="Undo this import?"
      onConfirm={() => api.delete(`${path}/imports/${id}`)}
    >
      What this file added or changed is taken back, and the estimates follow.
    </ConfirmButton>
  );
  const columns: Column<PastImport>[] = [
    {
      heading: 'File',
      kind: 'wide',
      cell: ({ fileName, createdBy, createdAt }) => (
        <Noted note={`${createdBy}, ${formatInstant(createdAt)}`}>{fileName ?? 'Unnamed file'}</Noted>
      ),
    },
    { heading: 'Rows', kind: 'number', cell: ({ rows }) => amount(rows) },
    { heading: 'Defects', kind: 'number', cell: ({ defects }) => amount(defects) },
    {
      heading: 'Complete until',
      kind: 'number',
      cell: ({ completeUntil }) => (completeUntil ? formatDay(completeUntil, timeZone) : NONE),
    },
    { heading: 'Actions', kind: 'actions', cell: (past) => canWrite && undo(past) },
  ];
  return (
    <Card
      title="Imports"
      about="A newer export updates the issues that are already here, and counts none twice."
      actions={<ImportButton project={key} />}
    >
      <Loaded query={useList<PastImport>(`${path}/imports`)}>
        {(imports) =>
          imports.length === 0 ? (
            <Empty icon={Upload} title="No file imported" />
          ) : (
            <Table label="Imports" rows={imports} columns={columns} keyOf={({ id }) => id} />
          )
        }
      </Loaded>
    </Card>
  );
}
