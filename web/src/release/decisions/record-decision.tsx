import { Gavel } from 'lucide-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api } from '../../api/client.js';
import { useCan } from '../../api/session.js';
import type { Look } from '../../ui/button.js';
import { DialogButton } from '../../ui/dialog.js';
import { Check, Field } from '../../ui/fields.js';
import { Form, type Entered } from '../../ui/form.js';
import { DECISION_NAMES, verdictStatus } from '../../ui/statuses.js';
import { Pill } from '../../ui/tone.js';
import { useReadiness, useRelease } from '../current-release.js';

export function RecordDecision({ kind }: Pick<Look, 'kind'>): ReactNode {
  const { path } = useRelease();
  const navigate = useNavigate();
  const readiness = useReadiness().data;
  const record = async (entered: Entered): Promise<void> => {
    await api.post(`${path}/decisions`, { decision: entered('decision'), reason: entered('reason') });
    await navigate(`${path}/decisions`);
  };
  if (!useCan('write')) return null;
  return (
    <DialogButton label="Record a decision" kind={kind} icon={Gavel}>
      {(close) => (
        <Form submit="Record" onSubmit={(entered) => record(entered).then(close)} onCancel={close}>
          {readiness && (
            <p className="row">
              Faultcast says <Pill {...verdictStatus(readiness)} />
            </p>
          )}
          <div className="fields options" role="radiogroup" aria-label="Decision">
            {Object.entries(DECISION_NAMES).map(([decision, name]) => (
              <Check key={decision} type="radio" name="decision" value={decision} label={name} required />
            ))}
          </div>
          <Field label="Reason" hint="The record freezes the verdict, the gate and the estimate, and cannot be edited.">
            <textarea name="reason" rows={4} maxLength={5000} required />
          </Field>
        </Form>
      )}
    </DialogButton>
  );
}
