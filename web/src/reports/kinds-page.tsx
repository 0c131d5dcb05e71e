import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Page } from '../ui/page.js';
import { Loaded } from '../ui/states.js';
import { REPORTS, useKinds } from './report-queries.js';

export function KindsPage(): ReactNode {
  return (
    <Page title="New report" parents={[REPORTS]} about="Pick a kind. Each starts from an example that you can edit.">
      <Loaded query={useKinds()}>
        {(kinds) => (
          <div className="tiles">
            {kinds.map(({ name, title, summary }) => (
              <Link key={name} className="tile" to={`/reports/new/${name}`}>
                <strong>{title}</strong>
                <span className="muted">{summary}</span>
              </Link>
            ))}
          </div>
        )}
      </Loaded>
    </Page>
  );
}
