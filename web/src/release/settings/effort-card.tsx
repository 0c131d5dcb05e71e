import type { ReactNode } from 'react';
import { api } from '../../api/client.js';
import { useList } from '../../api/queries.js';
import { useCan } from '../../api/session.js';
import type { EffortEdit } from '../../api/types.js';
import { useProject } from '../../app/current-project.js';
import { formatDay, today } from '../../lib/dates.js';
import { amountOrNone } from '../../lib/format.js';
import { Card } from '../../ui/card.js';
import { ActionButton } from '../../ui/dialog.js';
import { Input } from '../../ui/fields.js';
import { Form } from '../../ui/form.js';
import { Table, type Column } from '../../ui/table.js';
import { useRelease } from '../current-release.js';

type Day = EffortEdit['items'][number];

export function EffortCard(): ReactNode {
  const path = `${useRelease().path}/effort`;
  const latest = today(useProject().timeZone);
  const days = useList<Day>(path).data ?? [];
  const canWrite = useCan('write');
  const set = (day: Day): Promise<void> => api.patch(path, { items: [day] });
  const columns: Column<Day>[] = [
    { heading: 'Day', cell: ({ date }) => formatDay(date) },
    { heading: 'Effort', kind: 'number', cell: ({ effort }) => amountOrNone(effort) },
    {
      heading: 'Actions',
      kind: 'actions',
      cell: ({ date }) =>
        canWrite && <ActionButton kind="quiet" label="Remove" action={() => set({ date, effort: null })} />,
    },
  ];
  return (
    <Card
      title="Test effort"
      about="Record the effort of each day, in hours or test runs, and the forecast and the gate use it as the clock. A holiday then does not look like progress. It makes the release a test campaign."
    >
      {canWrite && (
        <Form
          submit="Record effort"
          kind="plain"
          done="Recorded"
          onSubmit={(entered) => set({ date: entered('date'), effort: Number(entered('effort')) })}
        >
          <div className="fields">
            <Input label="Day" name="date" type="date" defaultValue={latest} max={latest} required />
            <Input label="Effort" name="effort" type="number" min={0} step="any" required />
          </div>
        </Form>
      )}
      {days.length > 0 && (
        <Table
          className="long"
          label="Effort by day"
          rows={days.toReversed()}
          columns={columns}
          keyOf={({ date }) => date}
        />
      )}
    </Card>
  );
}
