import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api, nullIfStatus } from '../../api/client.js';
import { useCan } from '../../api/session.js';
import type { Source, Sync } from '../../api/types.js';
import { useProject } from '../../app/current-project.js';
import { formatInstant } from '../../lib/dates.js';
import { amount, plural } from '../../lib/format.js';
import { ImportButton } from '../../start/start-buttons.js';
import { Ago } from '../../ui/ago.js';
import { Card } from '../../ui/card.js';
import { ActionButton, ConfirmButton } from '../../ui/dialog.js';
import { Loaded } from '../../ui/states.js';
import { Notice, Pill, type Status } from '../../ui/tone.js';
import { SYNC_WORDS, SyncForm, type SyncWords } from './sync-form.js';

const POLL_MS = 2000;

const STATES: Record<Sync['state'], Status> = {
  queued: { tone: 'busy', label: 'Queued' },
  running: { tone: 'busy', label: 'Running' },
  waiting: { tone: 'unsure', label: 'Waiting' },
  idle: { tone: 'good', label: 'Up to date' },
  failed: { tone: 'bad', label: 'Failed' },
};

function SyncState({ state, progress, error, warning, syncedAt, nextRunAt, remoteProject }: Sync): ReactNode {
  const isUnderWay = STATES[state].tone === 'busy';
  const fetched =
    progress && `${plural(progress.fetched, 'issue')} fetched${progress.total ? ` of ${amount(progress.total)}` : ''}.`;
  return (
    <>
      <div className="row">
        <Pill {...STATES[state]} />
        <strong>{remoteProject}</strong>
        <span className="muted">
          {isUnderWay ? (
            fetched
          ) : (
            <>
              Last finished <Ago time={syncedAt} />. Next at {formatInstant(nextRunAt)}.
            </>
          )}
        </span>
      </div>
      {isUnderWay && (
        <progress aria-label="Sync" value={progress?.total ? progress.fetched / progress.total : undefined} />
      )}
      {error && <Notice tone="bad">{error}</Notice>}
      {warning && <Notice tone="unsure">{warning}</Notice>}
    </>
  );
}

function SyncControls({ sync, words, path }: { sync: Sync; words: SyncWords; path: string }): ReactNode {
  const unconfirmed = sync.progress?.unconfirmedDeletions ?? 0;
  return (
    <>
      <div className="row">
        <ActionButton label="Sync now" action={() => api.post(`${path}/run`, {})} />
        <ActionButton label="Look for deletions" action={() => api.post(`${path}/run`, { full: true })} />
        {unconfirmed > 0 && (
          <ConfirmButton
            label="Confirm the deletions"
            question="Are those issues really gone?"
            onConfirm={() => api.post(`${path}/run`, { confirmDeletions: true })}
          >
            The tracker no longer lists {plural(unconfirmed, 'issue')}, which will stop counting.
          </ConfirmButton>
        )}
        <ConfirmButton label="Stop syncing" question="Stop syncing?" onConfirm={() => api.delete(path)}>
          The stored token is forgotten. The issues stay.
        </ConfirmButton>
      </div>
      <details>
        <summary>Sync settings</summary>
        <SyncForm words={words} sync={sync} path={path} />
      </details>
    </>
  );
}

function SyncBody({ words, path }: { words: SyncWords; path: string }): ReactNode {
  const isAdmin = useCan('admin');
  const query = useQuery({
    queryKey: [path],
    queryFn: () => api.get<Sync>(path).catch(nullIfStatus(404)),
    refetchInterval: ({ state }) => (state.data ? POLL_MS : false),
  });
  return (
    <Loaded query={query}>
      {(sync) => {
        if (!sync)
          return isAdmin ? <SyncForm words={words} sync={null} path={path} /> : <p className="muted">Not set up.</p>;
        return (
          <>
            <SyncState {...sync} />
            {isAdmin && <SyncControls sync={sync} words={words} path={path} />}
          </>
        );
      }}
    </Loaded>
  );
}

export function SyncCard({ tracker, path }: { tracker: Source['tracker']; path: string }): ReactNode {
  const project = useProject();
  const words = SYNC_WORDS[tracker];
  if (!words) {
    return (
      <Card
        title="History"
        about="A webhook tells only of what happens from now on. Import an export to add the past."
        actions={<ImportButton project={project.key} />}
      />
    );
  }
  return (
    <Card
      title="History sync"
      about="Fetches every past issue, then keeps checking for anything that the webhook missed. It also works alone."
    >
      <SyncBody words={words} path={path} />
    </Card>
  );
}
