import { KeyRound, Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { api } from '../api/client.js';
import { useList } from '../api/queries.js';
import type { IssuedToken, Project, Rights, Token } from '../api/types.js';
import { capitalized } from '../lib/format.js';
import { Ago } from '../ui/ago.js';
import { Button } from '../ui/button.js';
import { Card } from '../ui/card.js';
import { CopyField } from '../ui/copy-field.js';
import { ConfirmButton, DialogButton } from '../ui/dialog.js';
import { Field, Input, Select, type Choice } from '../ui/fields.js';
import { Form, type Entered } from '../ui/form.js';
import { Page } from '../ui/page.js';
import { Empty, Loaded } from '../ui/states.js';
import { Table, type Column } from '../ui/table.js';

const RIGHTS: Record<Rights, string> = {
  read: 'Read: dashboards and pipelines',
  write: 'Write: also import, edit and decide',
  admin: 'Admin: also sources, channels and tokens',
};

const COLUMNS: Column<Token>[] = [
  { heading: 'Name', cell: ({ name }) => <strong>{name}</strong> },
  { heading: 'Rights', cell: ({ rights }) => capitalized(rights) },
  { heading: 'Project', cell: ({ project }) => project ?? 'All' },
  { heading: 'Created', cell: ({ createdAt }) => <Ago time={createdAt} /> },
  { heading: 'Last used', cell: ({ lastUsedAt }) => <Ago time={lastUsedAt} /> },
  {
    heading: 'Actions',
    kind: 'actions',
    cell: ({ id, name }) => (
      <ConfirmButton
        kind="quiet"
        label="Revoke"
        question={`Revoke ${name}?`}
        onConfirm={() => api.delete(`/tokens/${id}`)}
      >
        It stops working at once, and whoever signed in with it is signed out.
      </ConfirmButton>
    ),
  },
];

function NewToken({ close }: { close: () => void }): ReactNode {
  const projects = useList<Project>('/projects').data ?? [];
  const [issued, setIssued] = useState<IssuedToken>();
  const issue = (entered: Entered): Promise<void> =>
    api
      .post<IssuedToken>('/tokens', {
        name: entered('name'),
        rights: entered('rights'),
        project: entered('project') || null,
      })
      .then(setIssued);
  if (issued) {
    return (
      <>
        <CopyField label="Token" value={issued.token} hint="Copy it now. It is shown this once." />
        <Button onClick={close} autoFocus>
          Done
        </Button>
      </>
    );
  }
  return (
    <Form submit="Create" onSubmit={issue} onCancel={close}>
      <Input label="Name" name="name" required hint="Who or what uses it. Decisions are recorded under this name." />
      <Field label="Rights">
        <Select name="rights" choices={Object.entries(RIGHTS)} />
      </Field>
      <Field label="Project">
        <Select
          name="project"
          choices={[['', 'All projects'], ...projects.map(({ key, name }): Choice => [key, name])]}
        />
      </Field>
    </Form>
  );
}

export default function TokensPage(): ReactNode {
  return (
    <Page
      title="Tokens"
      about="Give each person and each pipeline a token of their own."
      actions={
        <DialogButton kind="primary" icon={Plus} label="New token">
          {(close) => <NewToken close={close} />}
        </DialogButton>
      }
    >
      <Card>
        <Loaded query={useList<Token>('/tokens')}>
          {(tokens) =>
            tokens.length === 0 ? (
              <Empty icon={KeyRound} title="No tokens yet">
                The admin token from the server's settings is not listed here.
              </Empty>
            ) : (
              <Table label="Tokens" rows={tokens} columns={COLUMNS} keyOf={({ id }) => id} />
            )
          }
        </Loaded>
      </Card>
    </Page>
  );
}
