import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api } from '../api/client.js';
import { useCan } from '../api/session.js';
import type { Channel, List, Notification } from '../api/types.js';
import { plural } from '../lib/format.js';
import { Ago } from '../ui/ago.js';
import { Card } from '../ui/card.js';
import { ActionButton, ConfirmButton } from '../ui/dialog.js';
import { Noted, Table, type Column } from '../ui/table.js';
import { Pill, type Status } from '../ui/tone.js';
import { EditChannel } from './edit-channel.js';

export const FORMAT_NAMES: Record<Channel['format'], string> = { slack: 'Slack', webhook: 'Signed webhook' };

const POLL_MS = 3000;

const STATUSES: Record<Notification['status'], Status> = {
  pending: { tone: 'neutral', label: 'Pending' },
  delivered: { tone: 'good', label: 'Delivered' },
  failed: { tone: 'bad', label: 'Failed' },
  superseded: { tone: 'neutral', label: 'Superseded' },
};

const COLUMNS: Column<Notification>[] = [
  {
    heading: 'Notification',
    kind: 'wide',
    cell: ({ event, error }) => <Noted note={error}>{event.data.headline}</Noted>,
  },
  { heading: 'Status', cell: ({ status }) => <Pill {...STATUSES[status]} /> },
  { heading: 'Attempts', kind: 'number', cell: ({ attempts }) => attempts },
  { heading: 'When', kind: 'number', cell: ({ event }) => <Ago time={event.timestamp} /> },
];

export function ChannelCard({ channel, path }: { channel: Channel; path: string }): ReactNode {
  const { name, format, origin, settleMinutes } = channel;
  const logPath = `${path}/notifications`;
  // No live event tells of a notification being sent.
  const sent = useQuery({
    queryKey: [logPath],
    queryFn: () => api.get<List<Notification>>(logPath),
    refetchInterval: POLL_MS,
  }).data?.items;
  const actions = useCan('admin') && (
    <>
      <ActionButton label="Send a test" action={() => api.post(`${path}/test`)} />
      <EditChannel channel={channel} path={path} />
      <ConfirmButton label="Delete" question={`Delete ${name}?`} onConfirm={() => api.delete(path)}>
        Nothing more will be sent to it.
      </ConfirmButton>
    </>
  );
  const when = settleMinutes === 0 ? 'at each change' : `once a change has lasted ${plural(settleMinutes, 'minute')}`;
  return (
    <Card title={name} about={`${FORMAT_NAMES[format]} to ${origin}, ${when}.`} actions={actions}>
      {sent?.length === 0 && <p className="muted">Nothing has been sent yet.</p>}
      {!!sent?.length && <Table className="long" label={`Sent to ${name}`} rows={sent} columns={COLUMNS} />}
    </Card>
  );
}
