import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { api } from '../api/client.js';
import type { StoredReport } from '../api/types.js';
import { useUrlState } from '../lib/hooks.js';
import { Select } from '../ui/fields.js';
import { Page } from '../ui/page.js';
import { Loaded, NotFound } from '../ui/states.js';
import { ReportEditor } from './report-editor.js';
import { REPORTS, useKinds, useSavedReport } from './report-queries.js';

export function NewReportPage(): ReactNode {
  const kindName = useParams().kind;
  const [exampleName, chooseExample] = useUrlState('example');
  return (
    <Loaded query={useKinds()}>
      {(kinds) => {
        const kind = kinds.find(({ name }) => name === kindName);
        if (!kind) return <NotFound reason="There is no such kind of report." />;
        const { title, summary, examples } = kind;
        const example = examples.find(({ name }) => name === exampleName) ?? examples[0];
        const chooser = examples.length > 1 && (
          <label className="row single muted nowrap">
            Example
            <Select
              choices={examples.map(({ name, title }) => [name, title])}
              value={example.name}
              onChoose={chooseExample}
            />
          </label>
        );
        return (
          <Page
            title={title}
            parents={[REPORTS, { label: 'New report', to: '/reports/new' }]}
            about={summary}
            actions={chooser}
          >
            <ReportEditor
              key={example.name}
              kind={kind.name}
              initial={example.source}
              save={(source) => api.post<StoredReport>('/reports', source)}
            />
          </Page>
        );
      }}
    </Loaded>
  );
}

export function EditReportPage(): ReactNode {
  return (
    <Loaded query={useSavedReport()}>
      {({ id, kind, title, source }) => (
        <Page title="Edit" parents={[REPORTS, { label: title, to: `/reports/${id}` }]}>
          <ReportEditor
            key={id}
            kind={kind}
            initial={source}
            save={(edited) => api.put<StoredReport>(`/reports/${id}`, edited)}
          />
        </Page>
      )}
    </Loaded>
  );
}
