import { Tags } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '../api/client.js';
import { useList } from '../api/queries.js';
import { useCan } from '../api/session.js';
import type { Version, VersionEdit } from '../api/types.js';
import { useProject } from '../app/current-project.js';
import { formatDay } from '../lib/dates.js';
import { amount, NONE } from '../lib/format.js';
import { useUrlState } from '../lib/hooks.js';
import { ImportDatesButton } from '../start/start-buttons.js';
import { Card } from '../ui/card.js';
import { DialogButton } from '../ui/dialog.js';
import { Input } from '../ui/fields.js';
import { Form, type Entered } from '../ui/form.js';
import { Empty, Loaded } from '../ui/states.js';
import { Table, type Column } from '../ui/table.js';

/** Without a version, it adds one. */
function EditVersion({ version }: { version?: Version }): ReactNode {
  const { path } = useProject();
  const save = (entered: Entered): Promise<void> => {
    const edit: VersionEdit = { name: version?.name ?? entered('name'), releaseDate: entered('releaseDate') || null };
    return api.patch(`${path}/versions`, edit);
  };
  return (
    <DialogButton
      kind={version ? 'quiet' : 'plain'}
      label={version ? 'Set date' : 'Add a version'}
      title={version && `The date of ${version.name}`}
    >
      {(close) => (
        <Form submit="Save" onSubmit={(entered) => save(entered).then(close)} onCancel={close}>
          {!version && <Input label="Version" name="name" required hint="As your tracker spells it." />}
          <Input
            label="Release date"
            name="releaseDate"
            type="date"
            required={!version}
            defaultValue={version?.releaseDate ?? ''}
            hint="A date before today says that it has shipped."
          />
        </Form>
      )}
    </DialogButton>
  );
}

function dateOf({ releaseDate, shipped }: Version): string {
  if (!releaseDate) return NONE;
  return shipped ? formatDay(releaseDate) : `Planned for ${formatDay(releaseDate)}`;
}

function VersionTable({ versions }: { versions: Version[] }): ReactNode {
  const canWrite = useCan('write');
  const [search, setSearch] = useUrlState('search');
  const rows = versions.filter(({ name }) => name.toLowerCase().includes(search.trim().toLowerCase()));
  const columns: Column<Version>[] = [
    { heading: 'Version', cell: ({ name }) => name },
    { heading: 'Defects', kind: 'number', cell: ({ defects }) => amount(defects) },
    { heading: 'Release date', kind: 'number', cell: dateOf },
    { heading: 'Actions', kind: 'actions', cell: (version) => canWrite && <EditVersion version={version} /> },
  ];
  return (
    <>
      <div className="fields">
        <Input
          label="Find a version"
          type="search"
          defaultValue={search}
          onChange={({ target }) => setSearch(target.value)}
        />
      </div>
      <Table className="long" label="Versions" rows={rows} columns={columns} keyOf={({ name }) => name} />
    </>
  );
}

export function VersionsTab(): ReactNode {
  const { key, path } = useProject();
  const actions = (
    <>
      <EditVersion />
      <ImportDatesButton project={key} />
    </>
  );
  return (
    <Card
      title="Versions"
      about="A forecast goes by how earlier versions fared. With their dates, it knows what came after each one shipped."
      actions={useCan('write') && actions}
    >
      <Loaded query={useList<Version>(`${path}/versions`)}>
        {(versions) =>
          versions.length === 0 ? <Empty icon={Tags} title="No version yet" /> : <VersionTable versions={versions} />
        }
      </Loaded>
    </Card>
  );
}
