import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api } from '../api/client.js';
import { useCan } from '../api/session.js';
import type { ProjectEdit } from '../api/types.js';
import { useProject } from '../app/current-project.js';
import { isoDay, timeZones, today } from '../lib/dates.js';
import { Card } from '../ui/card.js';
import { ConfirmButton } from '../ui/dialog.js';
import { choicesOf, Field, Input, Select } from '../ui/fields.js';
import { Form, type Entered } from '../ui/form.js';

export function GeneralTab(): ReactNode {
  const { key, name, path, timeZone, vouchedUntil } = useProject();
  const navigate = useNavigate();
  const vouchedDay = vouchedUntil ? isoDay(vouchedUntil, timeZone) : '';
  const save = (entered: Entered): Promise<void> => {
    const edit: ProjectEdit = { name: entered('name'), timeZone: entered('timeZone') };
    if (entered('vouchedUntil') !== vouchedDay) edit.vouchedUntil = entered('vouchedUntil') || null;
    return api.patch(path, edit);
  };
  const remove = (): Promise<void> => api.delete(path).then(() => navigate('/'));
  return (
    <>
      <Card
        title="General"
        about={
          <>
            The project's key is <code>{key}</code>.
          </>
        }
      >
        <Form submit="Save" done="Saved" onSubmit={save} readOnly={!useCan('write')}>
          <div className="fields">
            <Input label="Name" name="name" defaultValue={name} required />
            <Field label="Time zone" hint="For days, and for times that a file gives without a zone.">
              <Select name="timeZone" defaultValue={timeZone} choices={choicesOf(timeZones(timeZone))} />
            </Field>
            <Input
              label="History is complete until"
              name="vouchedUntil"
              type="date"
              defaultValue={vouchedDay}
              max={today(timeZone)}
              hint="Vouch that no defect is missing up to this day, so that quiet time counts."
            />
          </div>
        </Form>
      </Card>
      {useCan('admin') && (
        <Card
          title="Delete this project"
          about="Nothing in your tracker changes."
          actions={
            <ConfirmButton label="Delete project" question={`Delete ${name}?`} onConfirm={remove}>
              Its defects, releases, decisions and sources go with it. This cannot be undone.
            </ConfirmButton>
          }
        />
      )}
    </>
  );
}
