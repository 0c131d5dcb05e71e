import { Bell, Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { api } from '../api/client.js';
import { useList } from '../api/queries.js';
import { useCan } from '../api/session.js';
import type { Channel, ChannelWithSecret } from '../api/types.js';
import { useProject } from '../app/current-project.js';
import { Button } from '../ui/button.js';
import { Card } from '../ui/card.js';
import { CopyField } from '../ui/copy-field.js';
import { DialogButton } from '../ui/dialog.js';
import { Field, Input, Select } from '../ui/fields.js';
import { Form, type Entered } from '../ui/form.js';
import { Empty, Loaded } from '../ui/states.js';
import { ChannelCard, FORMAT_NAMES } from './channel-card.js';
import { channelFields, SettleInput } from './edit-channel.js';

function NewChannel({ path, close }: { path: string; close: () => void }): ReactNode {
  const [secret, setSecret] = useState<string>();
  const add = async (entered: Entered): Promise<void> => {
    const fields = { format: entered('format'), ...channelFields(entered) };
    const channel = await api.post<ChannelWithSecret>(path, fields);
    if (channel.format === 'webhook') setSecret(channel.secret);
    else close();
  };
  if (secret) {
    return (
      <>
        <CopyField
          label="Signing secret"
          value={secret}
          hint="Shown this once. Deliveries are signed as Standard Webhooks."
        />
        <Button onClick={close} autoFocus>
          Done
        </Button>
      </>
    );
  }
  return (
    <Form submit="Add" onSubmit={add} onCancel={close}>
      <Field label="Format">
        <Select name="format" choices={Object.entries(FORMAT_NAMES)} />
      </Field>
      <Input label="Address" name="url" type="url" placeholder="https://" required />
      <Input label="Name" name="name" placeholder="Optional" />
      <SettleInput />
    </Form>
  );
}

export function ChannelsTab(): ReactNode {
  const path = `${useProject().path}/channels`;
  const channels = useList<Channel>(path);
  const add = useCan('admin') && (
    <DialogButton label="Add a channel" icon={Plus}>
      {(close) => <NewChannel path={path} close={close} />}
    </DialogButton>
  );
  return (
    <>
      <Card
        title="Notifications"
        about="Sent when a verdict changes, or a source starts failing or recovers."
        actions={add}
      >
        <Loaded query={channels}>
          {(all) =>
            all.length === 0 && (
              <Empty icon={Bell} title="No channel yet">
                Add a Slack webhook, or a signed webhook of your own.
              </Empty>
            )
          }
        </Loaded>
      </Card>
      {channels.data?.map((channel) => (
        <ChannelCard key={channel.id} channel={channel} path={`${path}/${channel.id}`} />
      ))}
    </>
  );
}
