import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api } from '../../api/client.js';
import { useCan } from '../../api/session.js';
import { useProject } from '../../app/current-project.js';
import { Card } from '../../ui/card.js';
import { ConfirmButton } from '../../ui/dialog.js';
import { Check, Input } from '../../ui/fields.js';
import { Form, type Entered } from '../../ui/form.js';
import { useRelease } from '../current-release.js';
import { CampaignField, shippingEntered, ShippingFields } from '../shipping-fields.js';
import { EffortCard } from './effort-card.js';
import { PipelineCard } from './pipeline-card.js';

export function SettingsTab(): ReactNode {
  const project = useProject();
  const release = useRelease();
  const { key, name, path, archived } = release;
  // The release of every defect never ships.
  const isAll = key === 'all';
  const canWrite = useCan('write');
  const navigate = useNavigate();
  const save = (entered: Entered): Promise<void> =>
    api.patch(path, {
      name: entered('name'),
      campaign: entered('campaign') !== '',
      ...(isAll ? { archived: entered('archived') !== '' } : shippingEntered(entered, release)),
    });
  const remove = (): Promise<void> => api.delete(path).then(() => navigate(project.path));
  return (
    <div className="stack narrow">
      <Card title="General">
        <Form submit="Save" done="Saved" onSubmit={save} readOnly={!canWrite}>
          <div className="fields">
            <Input label="Name" name="name" defaultValue={name} required />
          </div>
          {isAll ? (
            <Check
              name="archived"
              defaultChecked={archived}
              label="Archived: kept off the overview, and no longer refitted daily"
            />
          ) : (
            <ShippingFields release={release} />
          )}
          <CampaignField key={String(release.campaign)} checked={release.campaign} />
        </Form>
      </Card>
      <PipelineCard />
      <EffortCard />
      {canWrite && !isAll && (
        <Card
          title="Delete this release"
          about="Its defects stay in the project."
          actions={
            <ConfirmButton label="Delete release" question={`Delete ${name}?`} onConfirm={remove}>
              Its gate and estimates go with it. This cannot be undone.
            </ConfirmButton>
          }
        />
      )}
    </div>
  );
}
