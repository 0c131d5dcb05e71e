import type { ReactNode } from 'react';
import { useNavigate, useParams } from 'react-router';
import { api } from '../../api/client.js';
import { useApi } from '../../api/queries.js';
import { useCan } from '../../api/session.js';
import type { Source } from '../../api/types.js';
import { useProject } from '../../app/current-project.js';
import { Card } from '../../ui/card.js';
import { ConfirmButton } from '../../ui/dialog.js';
import { Input } from '../../ui/fields.js';
import { Form, type Entered } from '../../ui/form.js';
import { Loaded } from '../../ui/states.js';
import { HEALTH } from '../../ui/statuses.js';
import { Pill } from '../../ui/tone.js';
import { DeliveriesCard } from './deliveries-card.js';
import { SyncCard } from './sync-card.js';
import { WebhookCard } from './webhook-card.js';

function SourceSettings({ source: { name, silentAfterDays }, path }: { source: Source; path: string }): ReactNode {
  const project = useProject();
  const navigate = useNavigate();
  const save = (entered: Entered): Promise<void> =>
    api.patch(path, { name: entered('name'), silentAfterDays: Number(entered('silentAfterDays')) || null });
  const remove = (): Promise<void> => api.delete(path).then(() => navigate(`${project.path}/settings/sources`));
  return (
    <Card
      title="This source"
      actions={
        <ConfirmButton label="Delete source" question={`Delete ${name}?`} onConfirm={remove}>
          Its webhook and sync stop. The issues that it brought stay.
        </ConfirmButton>
      }
    >
      <Form submit="Save" kind="plain" done="Saved" onSubmit={save}>
        <div className="fields">
          <Input label="Name" name="name" defaultValue={name} required />
          <Input
            label="Days that it may stay silent"
            name="silentAfterDays"
            type="number"
            min={1}
            defaultValue={silentAfterDays ?? ''}
            placeholder="Learned from its past"
          />
        </div>
      </Form>
    </Card>
  );
}

function SourceCards({ path }: { path: string }): ReactNode {
  const isAdmin = useCan('admin');
  return (
    <Loaded query={useApi<Source>(path)}>
      {(source) => (
        <>
          <Card title={source.name} about={source.health.reason} actions={<Pill {...HEALTH[source.health.status]} />} />
          <WebhookCard source={source} path={path} />
          <SyncCard tracker={source.tracker} path={`${path}/sync`} />
          <DeliveriesCard path={`${path}/deliveries`} />
          {isAdmin && <SourceSettings source={source} path={path} />}
        </>
      )}
    </Loaded>
  );
}

export function SourceView(): ReactNode {
  const path = `${useProject().path}/sources/${encodeURIComponent(useParams().source ?? '')}`;
  return <SourceCards key={path} path={path} />;
}
