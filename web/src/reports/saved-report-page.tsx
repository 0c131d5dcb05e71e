import { Pencil, Printer, RefreshCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api, API } from '../api/client.js';
import { useCan } from '../api/session.js';
import type { StoredReport } from '../api/types.js';
import { formatInstant } from '../lib/dates.js';
import { LinkButton } from '../ui/button.js';
import { ActionButton, ConfirmButton } from '../ui/dialog.js';
import { Page } from '../ui/page.js';
import { Loaded } from '../ui/states.js';
import { Notice } from '../ui/tone.js';
import { REPORTS, useSavedReport } from './report-queries.js';
import { ReportView } from './report-view.js';

function Actions({ id, title, presentation }: StoredReport): ReactNode {
  const navigate = useNavigate();
  const canWrite = useCan('write');
  const path = `/reports/${id}`;
  return (
    <>
      {canWrite && (
        <ConfirmButton
          label="Delete"
          question={`Delete ${title}?`}
          onConfirm={() => api.delete(path).then(() => navigate(REPORTS.to))}
        >
          This cannot be undone.
        </ConfirmButton>
      )}
      {canWrite && <ActionButton icon={RefreshCw} label="Run again" action={() => api.post(`${path}/run`)} />}
      {presentation && (
        <a className="button" href={`${API}${path}/html`} target="_blank">
          <Printer />
          Printable page
        </a>
      )}
      <LinkButton kind="primary" icon={Pencil} to={`${path}/edit`}>
        {canWrite ? 'Edit' : 'Try changes'}
      </LinkButton>
    </>
  );
}

export function SavedReportPage(): ReactNode {
  return (
    <Loaded query={useSavedReport()}>
      {(report) => {
        const { title, status, error, computedAt, presentation, warnings } = report;
        return (
          <Page
            title={title}
            parents={[REPORTS]}
            about={computedAt && `Calculated ${formatInstant(computedAt)}`}
            actions={<Actions {...report} />}
          >
            {status === 'pending' && <Notice tone="busy">Calculating. The results will appear here.</Notice>}
            {status === 'failed' && <Notice tone="bad">The latest calculation failed: {error}</Notice>}
            {presentation && <ReportView presentation={presentation} warnings={warnings} />}
          </Page>
        );
      }}
    </Loaded>
  );
}
