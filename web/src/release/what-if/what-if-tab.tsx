import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { api } from '../../api/client.js';
import { withQuery } from '../../api/paths.js';
import { queryClient, useComputed } from '../../api/queries.js';
import { useCan } from '../../api/session.js';
import type { Release, ReleaseReadiness, WhatIf } from '../../api/types.js';
import { useSettled } from '../../lib/hooks.js';
import { Button, LinkButton } from '../../ui/button.js';
import { Card } from '../../ui/card.js';
import { Input } from '../../ui/fields.js';
import { ErrorNotice, Loading } from '../../ui/states.js';
import { verdictStatus } from '../../ui/statuses.js';
import { Notice, Pill } from '../../ui/tone.js';
import { useRelease } from '../current-release.js';
import { ScopeEditor } from '../scope-editor.js';
import { GateEditor } from './gate-editor.js';
import { costsOf, PlanEditor, PRESENT_PLAN } from './plan-editor.js';
import { WhatIfResult } from './what-if-result.js';

/** Only what has been touched, so that saving cannot undo someone else's edit of the rest. */
type Draft = Partial<Pick<Release, 'gate' | 'scope' | 'targetDate'>>;

export function WhatIfTab(): ReactNode {
  const release = useRelease();
  const canWrite = useCan('write');
  const [draft, setDraft] = useState<Draft>({});
  const [plan, setPlan] = useState(PRESENT_PLAN);
  const { gate, scope, targetDate, path, asOf, shippedOn } = { ...release, ...draft };
  const isEdited = Object.keys(draft).length > 0;

  const settledPlan = useSettled(plan);
  const question: WhatIf = {
    ...useSettled(draft),
    asOf,
    testing: Number(settledPlan.testing),
    costs: costsOf(settledPlan),
  };
  const answer = useComputed<ReleaseReadiness>(`${path}/what-if`, question);
  const saving = useMutation({
    mutationFn: () => api.patch<Release>(path, draft),
    onSuccess: (saved) => {
      queryClient.setQueryData([path], saved);
      setDraft({});
    },
  });

  return (
    <>
      <div className="row spread toolbar">
        <p className="muted">
          Change anything and see what the verdict would be.{' '}
          {canWrite ? 'Nothing counts until you save.' : 'Saving needs write rights.'}
        </p>
        <div className="row">
          {isEdited && answer.data && <Pill {...verdictStatus(answer.data)} />}
          <span role="status">
            {isEdited ? <Pill tone="info" label="Not saved" /> : saving.isSuccess && <Pill tone="good" label="Saved" />}
          </span>
          <Button disabled={!isEdited} onClick={() => setDraft({})}>
            Reset
          </Button>
          {canWrite && (
            <Button kind="primary" disabled={!isEdited} busy={saving.isPending} onClick={() => saving.mutate()}>
              Save changes
            </Button>
          )}
        </div>
      </div>
      <ErrorNotice error={saving.error} />
      {shippedOn && (
        <Notice tone="info">
          <div className="row spread">
            This release has shipped, and this is what the gate says of it now.
            <LinkButton kind="quiet" to={withQuery(`${path}/what-if`, { asOf: shippedOn })}>
              Try the gate as of ship day
            </LinkButton>
          </div>
        </Notice>
      )}
      <div className="columns">
        <div className="stack">
          <Card title="Gate" about="The release is ready when every rule is met.">
            <GateEditor gate={gate} onChange={(edited) => setDraft({ ...draft, gate: edited })} />
          </Card>
          <Card
            title="Scope and target"
            about="A defect belongs to the release if it meets every field that is filled."
          >
            <ScopeEditor scope={scope} onChange={(edited) => setDraft({ ...draft, scope: edited })} />
            <div className="fields">
              <Input
                label="Target date"
                type="date"
                value={targetDate ?? ''}
                onChange={({ target }) => setDraft({ ...draft, targetDate: target.value || null })}
              />
            </div>
          </Card>
          <Card
            title="Testing and costs"
            about="Give all three costs to find the cheapest day to ship. These are never saved."
          >
            <PlanEditor plan={plan} onChange={setPlan} />
          </Card>
        </div>
        <div>
          <div className={answer.isPlaceholderData ? 'stack sticky refreshing' : 'stack sticky'}>
            <ErrorNotice error={answer.error} />
            {answer.data ? <WhatIfResult readiness={answer.data} /> : answer.isPending && <Loading />}
          </div>
        </div>
      </div>
    </>
  );
}
