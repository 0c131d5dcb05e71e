import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { queryClient, useComputed } from '../api/queries.js';
import { useCan } from '../api/session.js';
import type { Report, StoredReport } from '../api/types.js';
import { useSettled } from '../lib/hooks.js';
import { Button } from '../ui/button.js';
import { Card } from '../ui/card.js';
import { ErrorNotice, Loading } from '../ui/states.js';
import { Pill, type Status } from '../ui/tone.js';
import { FieldReference } from './field-reference.js';
import { ReportView } from './report-view.js';

interface Props {
  kind: string;
  initial: string;
  save: (source: string) => Promise<StoredReport>;
}

function statusOf(isChecking: boolean, error: Error | null): Status {
  if (isChecking) return { tone: 'busy', label: 'Checking' };
  return error ? { tone: 'bad', label: 'Needs a fix' } : { tone: 'good', label: 'Valid' };
}

export function ReportEditor({ kind, initial, save }: Props): ReactNode {
  const navigate = useNavigate();
  const [source, setSource] = useState(initial);
  const preview = useComputed<Report>('/reports/preview', useSettled(source));
  // Half-typed text is often invalid, and the results should not vanish each time.
  const [lastValid, setLastValid] = useState<Report>();
  if (preview.data && preview.data !== lastValid) setLastValid(preview.data);
  const saving = useMutation({
    mutationFn: () => save(source),
    onSuccess: (saved) => {
      queryClient.setQueryData([`/reports/${saved.id}`], saved);
      return navigate(`/reports/${saved.id}`);
    },
  });
  const actions = (
    <>
      <Pill {...statusOf(preview.isFetching, preview.error)} />
      {useCan('write') && (
        <Button kind="primary" busy={saving.isPending} onClick={() => saving.mutate()}>
          Save report
        </Button>
      )}
    </>
  );
  return (
    <div className="columns">
      <div>
        <div className="editor">
          <Card title="Document" about="YAML or JSON. The results follow as you type." actions={actions}>
            <textarea
              className="source"
              aria-label="Document"
              spellCheck={false}
              autoCapitalize="off"
              // A wrapped line would look like a change of indentation.
              wrap="off"
              value={source}
              onChange={({ target }) => {
                setSource(target.value);
                saving.reset();
              }}
            />
            <ErrorNotice error={saving.error ?? preview.error} />
            <FieldReference kind={lastValid?.kind ?? kind} />
          </Card>
        </div>
      </div>
      <div className="stack">
        {lastValid && preview.error && <p className="muted">These results are from the last valid document.</p>}
        {lastValid ? (
          <ReportView presentation={lastValid.presentation} warnings={lastValid.warnings} />
        ) : (
          preview.isPending && <Loading />
        )}
      </div>
    </div>
  );
}
