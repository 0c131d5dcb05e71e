import type { ReactNode } from 'react';
import { api } from '../../api/client.js';
import type { Source, Sync, SyncSettings } from '../../api/types.js';
import { Input } from '../../ui/fields.js';
import { Form, type Entered } from '../../ui/form.js';

export interface SyncWords {
  project: string;
  example: string;
  address: string;
  needsAddress?: boolean;
  hasUser?: boolean;
}

/** What each tracker that can be synced calls things. */
export const SYNC_WORDS: Partial<Record<Source['tracker'], SyncWords>> = {
  github: { project: 'Repository', example: 'owner/name', address: 'https://github.com' },
  gitlab: { project: 'Project', example: 'group/name', address: 'https://gitlab.com' },
  jira: {
    project: 'Project key',
    example: 'APP',
    address: 'https://example.atlassian.net',
    needsAddress: true,
    hasUser: true,
  },
  bugzilla: { project: 'Product', example: 'Widgets', address: 'https://bugs.example.org', needsAddress: true },
};

export function SyncForm({ words, sync, path }: { words: SyncWords; sync: Sync | null; path: string }): ReactNode {
  const save = (entered: Entered): Promise<void> => {
    const settings: SyncSettings = {
      remoteProject: entered('remoteProject'),
      baseUrl: entered('baseUrl') || undefined,
      user: entered('user') || null,
      credential: entered('credential') || undefined,
      pollMinutes: Number(entered('pollMinutes')) || undefined,
    };
    return api.put(path, settings);
  };
  return (
    <Form submit={sync ? 'Save' : 'Fetch the history'} done="Saved" onSubmit={save}>
      <div className="fields">
        <Input
          label={words.project}
          name="remoteProject"
          placeholder={words.example}
          defaultValue={sync?.remoteProject}
          required
        />
        <Input
          label="Address"
          name="baseUrl"
          type="url"
          placeholder={words.address}
          defaultValue={sync?.baseUrl}
          required={words.needsAddress}
        />
        <Input
          label="Access token"
          name="credential"
          type="password"
          autoComplete="new-password"
          placeholder={sync?.hasCredential ? 'Keep the stored one' : 'Optional if public'}
          hint="Read access is enough."
        />
        {words.hasUser && (
          <Input
            label="E-mail of the token's account"
            name="user"
            defaultValue={sync?.user ?? ''}
            hint="For Jira Cloud only."
          />
        )}
        {sync && (
          <Input
            label="Minutes between checks"
            name="pollMinutes"
            type="number"
            min={1}
            max={1440}
            defaultValue={sync.pollMinutes}
          />
        )}
      </div>
    </Form>
  );
}
