import { Plug } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { sourcePage } from '../api/paths.js';
import { useList } from '../api/queries.js';
import type { Source } from '../api/types.js';
import { useProject } from '../app/current-project.js';
import { ConnectButton } from '../start/start-buttons.js';
import { Ago } from '../ui/ago.js';
import { Card } from '../ui/card.js';
import { Empty, Loaded } from '../ui/states.js';
import { HEALTH } from '../ui/statuses.js';
import { Noted, Table, type Column } from '../ui/table.js';
import { Pill } from '../ui/tone.js';

export function SourcesTab(): ReactNode {
  const { key, path } = useProject();
  const columns: Column<Source>[] = [
    {
      heading: 'Source',
      kind: 'wide',
      cell: ({ id, name, health }) => (
        <Noted note={health.reason}>
          <Link className="name" to={sourcePage(key, id)}>
            {name}
          </Link>
        </Noted>
      ),
    },
    { heading: 'Health', cell: ({ health }) => <Pill {...HEALTH[health.status]} /> },
    { heading: 'Last heard', kind: 'number', cell: ({ lastHeardAt }) => <Ago time={lastHeardAt} /> },
  ];
  return (
    <Card
      title="Sources"
      about="Quiet time counts as evidence only while a healthy source is listening."
      actions={<ConnectButton project={key} />}
    >
      <Loaded query={useList<Source>(`${path}/sources`)}>
        {(sources) =>
          sources.length === 0 ? (
            <Empty icon={Plug} title="No tracker connected">
              Without one, the history ends where the latest import does.
            </Empty>
          ) : (
            <Table label="Sources" rows={sources} columns={columns} />
          )
        }
      </Loaded>
    </Card>
  );
}
