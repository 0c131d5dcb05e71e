import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api } from '../api/client.js';
import { releasePath } from '../api/paths.js';
import type { NewRelease, Release, Scope } from '../api/types.js';
import { useProject } from '../app/current-project.js';
import { keyFor } from '../lib/keys.js';
import { Card } from '../ui/card.js';
import { Input } from '../ui/fields.js';
import { Form, type Entered } from '../ui/form.js';
import { Page } from '../ui/page.js';
import { ScopeEditor } from './scope-editor.js';
import { CampaignField, shippingEntered, ShippingFields } from './shipping-fields.js';

export default function NewReleasePage(): ReactNode {
  const project = useProject();
  const navigate = useNavigate();
  const [name, setName] = useState('');
  const [scope, setScope] = useState<Scope>({});
  const create = async (entered: Entered): Promise<void> => {
    const fields: NewRelease = {
      key: entered('key') || keyFor(name),
      name,
      scope,
      targetDate: entered('targetDate') || null,
      campaign: entered('campaign') !== '',
      ...shippingEntered(entered),
    };
    const release = await api.post<Release>(`${project.path}/releases`, fields);
    await navigate(releasePath(project.key, release.key));
  };
  return (
    <Page
      title="New release"
      parents={[{ label: project.name, to: project.path }]}
      about="It starts with the default gate, which you can then edit."
      narrow
    >
      <Card>
        <Form submit="Create release" onSubmit={create}>
          <div className="fields">
            <Input
              label="Name"
              required
              autoFocus
              placeholder="2.4"
              value={name}
              onChange={({ target }) => setName(target.value)}
            />
            <Input
              label="Key"
              name="key"
              placeholder={keyFor(name)}
              hint="For links and pipelines. It cannot change."
            />
            <Input label="Target date" name="targetDate" type="date" hint="The day by which the gate should pass." />
          </div>
          <ShippingFields />
          <CampaignField />
          <h2>Which defects belong to it</h2>
          <ScopeEditor scope={scope} onChange={setScope} />
        </Form>
      </Card>
    </Page>
  );
}
