import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { api } from '../api/client.js';
import { projectPath } from '../api/paths.js';
import { useApi, useList } from '../api/queries.js';
import type { Facets, NewRelease, Project, Release } from '../api/types.js';
import { formatDay } from '../lib/dates.js';
import { amount } from '../lib/format.js';
import { freeKey, keyFor } from '../lib/keys.js';
import { Card } from '../ui/card.js';
import { ActionButton } from '../ui/dialog.js';
import { Segmented, type Choice } from '../ui/fields.js';
import { Table, type Column } from '../ui/table.js';

type VersionField = 'affectedVersions' | 'fixVersions';
type Version = Facets[VersionField][number];

const FIELD_NAMES: Record<VersionField, string> = { affectedVersions: 'Affected version', fixVersions: 'Fix version' };
const FIELDS = Object.keys(FIELD_NAMES) as VersionField[];
const MOST_OFFERED = 50;

/** The versions in the tracker that no release follows yet, the latest first. */
export function OfferedReleases({ project }: { project: Project }): ReactNode {
  const path = projectPath(project.key);
  const facets = useApi<Facets>(`${path}/facets`).data;
  const releases = useList<Release>(`${path}/releases`).data;
  const [chosen, setChosen] = useState('');
  if (!facets || !releases) return null;

  const offeredBy = (field: VersionField): Version[] =>
    facets[field]
      .filter(
        ({ name }) => !releases.some(({ scope }) => scope[field]?.includes(name) || scope.versions?.includes(name)),
      )
      .sort((one, other) => other.lastFoundAt.localeCompare(one.lastFoundAt));
  const fields = FIELDS.filter((each) => offeredBy(each).length > 0);
  const field = fields.find((each) => each === chosen) ?? fields.at(0);
  if (!field) return null;

  const follow = (name: string): Promise<void> => {
    const release: NewRelease = { key: freeKey(keyFor(name) || 'release', releases), name, scope: { [field]: [name] } };
    return api.post(`${path}/releases`, release);
  };
  const columns: Column<Version>[] = [
    { heading: FIELD_NAMES[field], cell: ({ name }) => name },
    { heading: 'Defects', kind: 'number', cell: ({ defects }) => amount(defects) },
    { heading: 'Last found', kind: 'number', cell: ({ lastFoundAt }) => formatDay(lastFoundAt, project.timeZone) },
    {
      heading: 'Actions',
      kind: 'actions',
      cell: ({ name }) => <ActionButton kind="quiet" icon={Plus} label="Add release" action={() => follow(name)} />,
    },
  ];
  const choices = fields.map((each): Choice => [each, FIELD_NAMES[each]]);
  return (
    <Card
      title="Versions in your tracker"
      about="A single version gives a sharper estimate than a whole product, whose defects never run out."
      actions={
        fields.length > 1 && <Segmented label="Versions by" choices={choices} value={field} onChoose={setChosen} />
      }
    >
      <Table
        className="long"
        label="Versions"
        rows={offeredBy(field).slice(0, MOST_OFFERED)}
        columns={columns}
        keyOf={({ name }) => name}
      />
    </Card>
  );
}
