import { useState, type ReactNode } from 'react';
import { api } from '../api/client.js';
import { useApi } from '../api/queries.js';
import { useCan } from '../api/session.js';
import type { DefectRules } from '../api/types.js';
import { useProject } from '../app/current-project.js';
import { SEVERITIES, SEVERITY_NAMES } from '../lib/severities.js';
import { Card } from '../ui/card.js';
import { Check } from '../ui/fields.js';
import { Form } from '../ui/form.js';
import { NamesField } from '../ui/names-field.js';
import { Loaded } from '../ui/states.js';

type NameList = Exclude<keyof DefectRules, 'countUnmarked' | 'severities'>;

function RulesForm({ path, saved }: { path: string; saved: DefectRules }): ReactNode {
  const [draft, setRules] = useState<DefectRules>();
  const [applied, setApplied] = useState<DefectRules>();
  const rules = draft ?? saved;
  const list = (label: string, name: NameList): ReactNode => (
    <NamesField label={label} names={rules[name]} onChange={(names) => setRules({ ...rules, [name]: names })} />
  );
  return (
    <Form
      submit="Save and apply"
      done={draft === applied ? 'Applied to every stored issue' : undefined}
      onSubmit={() => api.put(path, rules).then(() => setApplied(draft))}
      readOnly={!useCan('write')}
    >
      <h3>Also count</h3>
      <div className="fields">
        {list('Types to count', 'countTypes')}
        {list('Labels to count', 'countLabels')}
        {list('Resolutions to count', 'countResolutions')}
      </div>
      <Check
        label="Count issues even if no type or label says that they are bugs"
        checked={rules.countUnmarked ?? false}
        onChange={({ target }) => setRules({ ...rules, countUnmarked: target.checked })}
      />
      <h3>Also leave out</h3>
      <div className="fields">
        {list('Types to leave out', 'leaveOutTypes')}
        {list('Labels to leave out', 'leaveOutLabels')}
        {list('Resolutions to leave out', 'leaveOutResolutions')}
      </div>
      <div>
        <h3>Severities</h3>
        <p className="muted">The usual names are known. Add the priorities or labels that your team uses for each.</p>
      </div>
      <div className="fields">
        {SEVERITIES.map((severity) => (
          <NamesField
            key={severity}
            label={SEVERITY_NAMES[severity]}
            names={rules.severities?.[severity]}
            onChange={(names) => setRules({ ...rules, severities: { ...rules.severities, [severity]: names } })}
          />
        ))}
      </div>
    </Form>
  );
}

export function RulesTab(): ReactNode {
  const path = `${useProject().path}/rules`;
  return (
    <Card
      title="What counts as a defect"
      about="By default, an issue whose type or label says bug, unless it was closed as a duplicate, invalid or not a bug."
    >
      <Loaded query={useApi<DefectRules>(path)}>{(saved) => <RulesForm path={path} saved={saved} />}</Loaded>
    </Card>
  );
}
