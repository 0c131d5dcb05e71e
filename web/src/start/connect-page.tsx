import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api } from '../api/client.js';
import { projectPath, sourcePage } from '../api/paths.js';
import { useList } from '../api/queries.js';
import type { SourceWithSecret, TrackerGuide } from '../api/types.js';
import { keepSecretForSetUp } from '../settings/fresh-secrets.js';
import { Card } from '../ui/card.js';
import { Check } from '../ui/fields.js';
import { Form, type Entered } from '../ui/form.js';
import { Page } from '../ui/page.js';
import { Loaded } from '../ui/states.js';
import { useProjectChoice } from './project-choice.js';

export function ConnectPage(): ReactNode {
  const navigate = useNavigate();
  const choice = useProjectChoice('My product');
  const connect = async (entered: Entered): Promise<void> => {
    const project = await choice.obtain('My product');
    const source = await api.post<SourceWithSecret>(`${projectPath(project.key)}/sources`, {
      tracker: entered('tracker'),
    });
    keepSecretForSetUp(source);
    await navigate(sourcePage(project.key, source.id));
  };
  return (
    <Page
      title="Connect a tracker"
      about="Faultcast keeps each issue's title, labels, versions and dates. It stores no descriptions and no people."
      narrow
    >
      <Card>
        <Loaded query={useList<TrackerGuide>('/trackers')}>
          {(trackers) => (
            <Form submit="Continue" onSubmit={connect}>
              {choice.fields}
              <div className="field" role="radiogroup" aria-label="Tracker">
                <span className="field-name">Tracker</span>
                <div className="fields options">
                  {trackers.map(({ tracker, title }) => (
                    <Check key={tracker} type="radio" name="tracker" value={tracker} label={title} required />
                  ))}
                </div>
              </div>
            </Form>
          )}
        </Loaded>
      </Card>
    </Page>
  );
}
