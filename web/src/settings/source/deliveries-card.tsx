import { Inbox } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '../../api/client.js';
import { withQuery } from '../../api/paths.js';
import { useList } from '../../api/queries.js';
import { useCan } from '../../api/session.js';
import type { LoggedDelivery, Outcome } from '../../api/types.js';
import { capitalized, NONE } from '../../lib/format.js';
import { useUrlState } from '../../lib/hooks.js';
import { Ago } from '../../ui/ago.js';
import { Card } from '../../ui/card.js';
import { ActionButton, ConfirmButton } from '../../ui/dialog.js';
import { Select, type Choice } from '../../ui/fields.js';
import { Empty, Loaded } from '../../ui/states.js';
import { Noted, Table, type Column } from '../../ui/table.js';
import { Pill, type Tone } from '../../ui/tone.js';

const TONES: Record<Outcome, Tone> = {
  stored: 'good',
  unchanged: 'neutral',
  repeated: 'neutral',
  ignored: 'neutral',
  unreadable: 'bad',
  rejected: 'bad',
};
const OUTCOMES: Choice[] = [
  ['', 'Any outcome'],
  ...Object.keys(TONES).map((outcome): Choice => [outcome, capitalized(outcome)]),
];

function KeptActions({ path }: { path: string }): ReactNode {
  return (
    <>
      {useCan('write') && <ActionButton kind="quiet" label="Replay" action={() => api.post(`${path}/replay`)} />}
      {useCan('admin') && (
        <ConfirmButton
          kind="quiet"
          label="Discard"
          question="Discard this delivery?"
          onConfirm={() => api.delete(path)}
        >
          It can then no longer be replayed.
        </ConfirmButton>
      )}
    </>
  );
}

export function DeliveriesCard({ path }: { path: string }): ReactNode {
  const [shown, show] = useUrlState('outcome');
  const columns: Column<LoggedDelivery>[] = [
    { heading: 'Outcome', cell: ({ outcome }) => <Pill tone={TONES[outcome]} label={capitalized(outcome)} /> },
    {
      heading: 'Event',
      kind: 'wide',
      cell: ({ event, reason }) => <Noted note={event && reason}>{event ?? reason ?? NONE}</Noted>,
    },
    { heading: 'Received', kind: 'number', cell: ({ receivedAt }) => <Ago time={receivedAt} /> },
    {
      heading: 'Actions',
      kind: 'actions',
      cell: ({ id, outcome }) => outcome === 'unreadable' && <KeptActions path={`${path}/${id}`} />,
    },
  ];
  return (
    <Card
      title="Recent deliveries"
      actions={<Select aria-label="Outcome" choices={OUTCOMES} value={shown} onChoose={show} />}
    >
      <Loaded query={useList<LoggedDelivery>(withQuery(path, { outcome: shown }))}>
        {(deliveries) =>
          deliveries.length === 0 ? (
            <Empty icon={Inbox} title="No deliveries" />
          ) : (
            <Table className="long" label="Deliveries" rows={deliveries} columns={columns} keyOf={({ id }) => id} />
          )
        }
      </Loaded>
    </Card>
  );
}
