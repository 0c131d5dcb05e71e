import { useEffect, useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../../api/client.js';
import { useList } from '../../api/queries.js';
import { useCan } from '../../api/session.js';
import type { LoggedDelivery, Source, SourceWithSecret, TrackerGuide } from '../../api/types.js';
import { useProject } from '../../app/current-project.js';
import { Card } from '../../ui/card.js';
import { CopyField } from '../../ui/copy-field.js';
import { DialogButton } from '../../ui/dialog.js';
import { Input } from '../../ui/fields.js';
import { Form, type Entered } from '../../ui/form.js';
import { Notice } from '../../ui/tone.js';
import { forgetSecret, freshSecretOf } from '../fresh-secrets.js';

function FirstEvent({ path }: { path: string }): ReactNode {
  const project = useProject();
  const latest = useList<LoggedDelivery>(`${path}/deliveries`).data?.at(0);
  if (!latest) return <Notice tone="busy">Waiting for the first event. Create or edit an issue to send one.</Notice>;
  if (latest.outcome === 'rejected' || latest.outcome === 'unreadable') {
    return (
      <Notice tone="bad">
        An event arrived, but was {latest.outcome}: {latest.reason}
      </Notice>
    );
  }
  return (
    <Notice tone="good">
      <p>
        First event received. <Link to={project.path}>Go to the project</Link>
      </p>
    </Notice>
  );
}

export function WebhookCard({ source, path }: { source: Source; path: string }): ReactNode {
  const guide = useList<TrackerGuide>('/trackers').data?.find(({ tracker }) => tracker === source.tracker);
  const [secret, setSecret] = useState(() => freshSecretOf(source.id));
  const [isSettingUp] = useState(source.lastHeardAt === null);
  useEffect(() => forgetSecret(source.id), [source.id]);

  const replaceSecret = async (entered: Entered): Promise<void> => {
    const rotation = { secret: entered('secret') || undefined, overlapHours: Number(entered('overlapHours')) };
    setSecret((await api.post<SourceWithSecret>(`${path}/secret`, rotation)).secret);
  };
  const actions = useCan('admin') && (
    <DialogButton label="Replace the secret">
      {(close) => (
        <Form submit="Replace" onSubmit={(entered) => replaceSecret(entered).then(close)} onCancel={close}>
          <Input
            label="New secret"
            name="secret"
            autoComplete="off"
            placeholder="Generate one"
            hint="If your tracker makes the secret itself, paste it here."
          />
          <Input
            label="Hours for which the old one still works"
            name="overlapHours"
            type="number"
            min={0}
            max={720}
            defaultValue={0}
          />
        </Form>
      )}
    </DialogButton>
  );
  return (
    <Card
      title="Webhook"
      about="Your tracker sends each change as it happens, so it must be able to reach this address."
      actions={actions}
    >
      <CopyField label="Webhook URL" value={source.webhookUrl} />
      {secret && <CopyField label="Secret" value={secret} hint="Copy it now. It is shown this once." />}
      {guide && (
        <details open={isSettingUp}>
          <summary>Steps for {guide.title}</summary>
          <ol>
            {guide.setupSteps.map((step) => (
              <li key={step}>{step}</li>
            ))}
          </ol>
        </details>
      )}
      {isSettingUp && <FirstEvent path={path} />}
    </Card>
  );
}
