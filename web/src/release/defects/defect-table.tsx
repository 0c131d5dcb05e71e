import type { ReactNode } from 'react';
import { api } from '../../api/client.js';
import { useCan } from '../../api/session.js';
import type { ListedDefect } from '../../api/types.js';
import { useProject } from '../../app/current-project.js';
import { formatDay } from '../../lib/dates.js';
import { NONE } from '../../lib/format.js';
import { SEVERITY_NAMES } from '../../lib/severities.js';
import { ActionButton } from '../../ui/dialog.js';
import { Noted, Table, type Column } from '../../ui/table.js';
import { TrackerLink } from './tracker-link.js';

function Overrule({ id, leftOut, countsByHand }: ListedDefect): ReactNode {
  const { path } = useProject();
  const set = (counts: boolean | null): Promise<void> => api.patch(`${path}/defects/${id}`, { countsByHand: counts });
  if (countsByHand !== null) return <ActionButton kind="quiet" label="Follow the rules" action={() => set(null)} />;
  return <ActionButton kind="quiet" label={leftOut ? 'Count it' : 'Leave out'} action={() => set(leftOut !== null)} />;
}

export function DefectTable({ defects }: { defects: ListedDefect[] }): ReactNode {
  const { timeZone } = useProject();
  const closed = ({ state, resolvedAt }: ListedDefect): ReactNode => {
    if (state === 'open') return <span className="chip">Open</span>;
    return resolvedAt ? formatDay(resolvedAt, timeZone) : 'Closed';
  };
  const columns: Column<ListedDefect>[] = [
    {
      heading: 'Key',
      kind: 'nowrap',
      cell: ({ key, externalId, url }) => <TrackerLink url={url}>{key ?? externalId ?? 'No key'}</TrackerLink>,
    },
    {
      heading: 'Title',
      kind: 'wide',
      cell: ({ title, leftOut }) => (leftOut ? <Noted note={`Left out: ${leftOut}`}>{title}</Noted> : (title ?? NONE)),
    },
    { heading: 'Severity', cell: ({ severity }) => (severity ? SEVERITY_NAMES[severity] : NONE) },
    { heading: 'Component', cell: ({ components }) => components.join(', ') || NONE },
    { heading: 'Found', kind: 'nowrap', cell: ({ foundAt }) => formatDay(foundAt, timeZone) },
    { heading: 'Closed', kind: 'nowrap', cell: closed },
  ];
  if (useCan('write'))
    columns.push({ heading: 'Actions', kind: 'actions', cell: (defect) => <Overrule {...defect} /> });
  const isBlank = ({ cell }: Column<ListedDefect>): boolean => defects.every((defect) => cell(defect) === NONE);
  return (
    <Table
      className="defects"
      label="Defects"
      rows={defects}
      columns={columns.filter((column) => !isBlank(column))}
      keyOf={({ id }) => id}
    />
  );
}
