import type { ReactNode } from 'react';
import { api } from '../api/client.js';
import type { Channel } from '../api/types.js';
import { DialogButton } from '../ui/dialog.js';
import { Input } from '../ui/fields.js';
import { Form, type Entered } from '../ui/form.js';

export function SettleInput({ minutes }: { minutes?: number }): ReactNode {
  return (
    <Input
      label="Minutes that a change must last"
      name="settleMinutes"
      type="number"
      min={0}
      defaultValue={minutes}
      placeholder="Optional"
      hint="So that a verdict that flickers is not announced."
    />
  );
}

/** A field that was left empty is not sent. */
export function channelFields(entered: Entered): { url?: string; name?: string; settleMinutes?: number } {
  const minutes = entered('settleMinutes');
  return {
    url: entered('url') || undefined,
    name: entered('name') || undefined,
    settleMinutes: minutes ? Number(minutes) : undefined,
  };
}

export function EditChannel({ channel, path }: { channel: Channel; path: string }): ReactNode {
  return (
    <DialogButton label="Edit" title={`Edit ${channel.name}`}>
      {(close) => (
        <Form
          submit="Save"
          onSubmit={(entered) => api.patch(path, channelFields(entered)).then(close)}
          onCancel={close}
        >
          <Input label="Name" name="name" defaultValue={channel.name} required />
          <Input
            label="Address"
            name="url"
            type="url"
            placeholder="https://"
            hint="Leave it empty to keep the present one."
          />
          <SettleInput minutes={channel.settleMinutes} />
        </Form>
      )}
    </DialogButton>
  );
}
