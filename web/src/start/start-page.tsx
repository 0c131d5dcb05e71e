import { useMutation } from '@tanstack/react-query';
import { FlaskConical, Plug, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { api } from '../api/client.js';
import { projectPath } from '../api/paths.js';
import { useCanEverywhere } from '../api/session.js';
import type { Project } from '../api/types.js';
import { Page } from '../ui/page.js';
import { ErrorNotice } from '../ui/states.js';
import { Notice } from '../ui/tone.js';

export function StartPage({ title = 'Add a project' }: { title?: string }): ReactNode {
  const navigate = useNavigate();
  const canWrite = useCanEverywhere('write');
  const isAdmin = useCanEverywhere('admin');
  const demo = useMutation({
    mutationFn: () => api.post<{ project: Project }>('/demo'),
    onSuccess: ({ project }) => navigate(projectPath(project.key)),
  });
  return (
    <div className="welcome">
      <Page
        title={title}
        about="From your bug history: how many defects remain, when it will be quiet, and whether to ship."
      >
        <div className="tiles">
          {canWrite && (
            <Link className="tile" to="/start/import">
              <Upload />
              <strong>Import a file</strong>
              <span className="muted">
                Drop an export of your tracker. This is the quickest way to a first estimate.
              </span>
            </Link>
          )}
          {isAdmin && (
            <>
              <Link className="tile" to="/start/connect">
                <Plug />
                <strong>Connect a tracker</strong>
                <span className="muted">
                  GitHub, GitLab, Jira, Linear and more. The estimate then keeps itself up to date.
                </span>
              </Link>
              <button className="tile" disabled={demo.isPending} onClick={() => demo.mutate()}>
                <FlaskConical />
                <strong>Load the demo</strong>
                <span className="muted">Look around a simulated project first. You can delete it afterwards.</span>
              </button>
            </>
          )}
        </div>
        {!isAdmin && (
          <Notice tone="info">
            Importing a file needs a token with write rights, and connecting a tracker an admin token.
          </Notice>
        )}
        {demo.isPending && <Notice tone="busy">Simulating a project…</Notice>}
        <ErrorNotice error={demo.error} />
      </Page>
    </div>
  );
}
