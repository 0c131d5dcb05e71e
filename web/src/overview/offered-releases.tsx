import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { api } from '../api/client.js';
import { projectPath } from '../api/paths.js';
import { useApi, useList } from '../api/queries.js';
import type { Facets, NewRelease, Project, Release, Version } from '../api/types.js';
import { formatDay } from '../lib/dates.js';
import { amount, NONE } from '../lib/format.js';
import { freeKey, keyFor } from '../lib/keys.js';
import { Card } from '../ui/card.js';
import { ActionButton } from '../ui/dialog.js';
import { Input, Segmented, type Choice } from '../ui/fields.js';
import { Table, type Column } from '../ui/table.js';

type VersionField = 'affectedVersions' | 'fixVersions';
type Offer = Pick<Version, 'name' | 'defects'> & { lastFoundAt?: string };

const FIELD_NAMES: Record<VersionField, string> = { affectedVersions: 'Affected version', fixVersions: 'Fix version' };
const FIELDS = Object.keys(FIELD_NAMES) as VersionField[];
const MOST_OFFERED = 50;

/** The versions in the tracker that no release follows yet, the latest first. */
export function OfferedReleases({ project }: { project: Project }): ReactNode {
  const path = projectPath(project.key);
  const facets = useApi<Facets>(`${path}/facets`).data;
  const releases = useList<Release>(`${path}/releases`).data;
  const versions = useList<Version>(`${path}/versions`).data;
  const [chosen, setChosen] = useState('');
  const [search, setSearch] = useState('');
  if (!facets || !releases || !versions) return null;

  const dates = new Map(versions.map(({ name, releaseDate }) => [name.toLowerCase(), releaseDate]));
  const dateOf = ({ name }: Offer): string | null | undefined => dates.get(name.toLowerCase());
  const latest = (offer: Offer): string => dateOf(offer) ?? offer.lastFoundAt ?? '';
  // A version that is planned has a forecast before it has a defect.
  const planned = versions.filter(({ defects, shipped }) => defects === 0 && !shipped);
  const offeredBy = (field: VersionField): Offer[] =>
    (facets[field].length > 0 ? [...planned, ...facets[field]] : [])
      .filter(
        ({ name }) => !releases.some(({ scope }) => scope[field]?.includes(name) || scope.versions?.includes(name)),
      )
      .sort((one, other) => latest(other).localeCompare(latest(one)));
  const fields = FIELDS.filter((each) => offeredBy(each).length > 0);
  const field = fields.find((each) => each === chosen) ?? fields.at(0);
  if (!field) return null;

  const follow = (name: string): Promise<void> => {
    const release: NewRelease = { key: freeKey(keyFor(name) || 'release', releases), name, scope: { [field]: [name] } };
    return api.post(`${path}/releases`, release);
  };
  const dayOf = (time?: string | null): string => (time ? formatDay(time, project.timeZone) : NONE);
  const offers = offeredBy(field);
  const rows = offers.filter(({ name }) => name.toLowerCase().includes(search.trim().toLowerCase()));
  const columns: Column<Offer>[] = [
    { heading: FIELD_NAMES[field], cell: ({ name }) => name },
    { heading: 'Defects', kind: 'number', cell: ({ defects }) => amount(defects) },
    { heading: 'Last found', kind: 'number', cell: ({ lastFoundAt }) => dayOf(lastFoundAt) },
    { heading: 'Release date', kind: 'number', cell: (offer) => dayOf(dateOf(offer)) },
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
      {(offers.length > MOST_OFFERED || search) && (
        <div className="fields">
          <Input
            label="Find a version"
            type="search"
            value={search}
            onChange={({ target }) => setSearch(target.value)}
          />
        </div>
      )}
      <Table
        className="long"
        label="Versions"
        rows={rows.slice(0, MOST_OFFERED)}
        columns={columns}
        keyOf={({ name }) => name}
      />
    </Card>
  );
}
