import { useState, type ReactNode } from 'react';
import { api } from '../api/client.js';
import { useList } from '../api/queries.js';
import { useCanEverywhere } from '../api/session.js';
import type { List, Project } from '../api/types.js';
import { useUrlState } from '../lib/hooks.js';
import { freeKey, keyFor } from '../lib/keys.js';
import { Field, Input, Select, type Choice } from '../ui/fields.js';

interface ProjectChoice {
  fields: ReactNode;
  /** Of the fields, the choice among projects alone; false if there is none. */
  existing: ReactNode;
  /** Undefined for a new one. */
  chosen: Project | undefined;
  /** The chosen project. A new one is created now, under the fallback if no name was typed. */
  obtain: (fallbackName: string) => Promise<Project>;
}

export function useProjectChoice(placeholder: string): ProjectChoice {
  const projects = useList<Project>('/projects').data ?? [];
  const canCreate = useCanEverywhere('write');
  const [key, setKey] = useUrlState('project');
  const [typedName, setTypedName] = useState('');
  const chosen = canCreate ? projects.find((project) => project.key === key) : projects.at(0);

  const obtain = async (fallbackName: string): Promise<Project> => {
    const { items } = await api.get<List<Project>>('/projects');
    const found = items.find((project) => project.key === (chosen?.key ?? key));
    if (found) return found;
    const name = typedName.trim() || fallbackName;
    const created = await api.post<Project>('/projects', { key: freeKey(keyFor(name) || 'project', items), name });
    setKey(created.key);
    return created;
  };

  const choices: Choice[] = [['', 'A new project'], ...projects.map(({ key, name }): Choice => [key, name])];
  const existing = projects.length > 0 && (
    <Field label="Project">
      <Select choices={choices} value={chosen?.key ?? ''} onChoose={setKey} />
    </Field>
  );
  const fields = canCreate && (
    <div className="fields">
      {existing}
      {!chosen && (
        <Input
          label="Project name"
          placeholder={placeholder}
          maxLength={200}
          value={typedName}
          onChange={({ target }) => setTypedName(target.value)}
        />
      )}
    </div>
  );
  return { fields, existing, chosen, obtain };
}
