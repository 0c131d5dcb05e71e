import type { ReactNode } from 'react';
import { useApi } from '../api/queries.js';
import type { Facets, Scope } from '../api/types.js';
import { useProject } from '../app/current-project.js';
import { Field, Input, SeveritySelect } from '../ui/fields.js';
import { NamesField } from '../ui/names-field.js';

export function ScopeEditor({ scope, onChange }: { scope: Scope; onChange: (scope: Scope) => void }): ReactNode {
  const facets = useApi<Facets>(`${useProject().path}/facets`).data;
  const seen = (...fields: (keyof Facets)[]): string[] => [
    ...new Set(fields.flatMap((field) => facets?.[field] ?? []).map(({ name }) => name)),
  ];
  const names = (label: string, field: keyof Facets | 'versions', suggestions: string[]): ReactNode => (
    <NamesField
      label={label}
      whenEmpty="Any"
      names={scope[field]}
      suggestions={suggestions}
      onChange={(value) => onChange({ ...scope, [field]: value })}
    />
  );
  const day = (label: string, field: 'from' | 'until'): ReactNode => (
    <Input
      label={label}
      type="date"
      value={scope[field] ?? ''}
      onChange={({ target }) => onChange({ ...scope, [field]: target.value || undefined })}
    />
  );
  return (
    <div className="fields">
      {names('Affected versions', 'affectedVersions', seen('affectedVersions'))}
      {names('Fix versions or milestones', 'fixVersions', seen('fixVersions'))}
      {names('Either kind of version', 'versions', seen('affectedVersions', 'fixVersions'))}
      {names('Components', 'components', seen('components'))}
      {names('Labels', 'labels', seen('labels'))}
      <Field label="Severity">
        <SeveritySelect value={scope.severity} onChoose={(severity) => onChange({ ...scope, severity })} />
      </Field>
      {day('Found from', 'from')}
      {day('Found until', 'until')}
    </div>
  );
}
