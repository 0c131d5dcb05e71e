import { Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import { useProject } from '../app/current-project.js';
import { formatDay } from '../lib/dates.js';
import { Button } from '../ui/button.js';
import { Page } from '../ui/page.js';
import { ActivityTab } from './activity/activity-tab.js';
import { useEstimate, useRelease } from './current-release.js';
import { DecisionsTab } from './decisions/decisions-tab.js';
import { releaseFacts } from './release-facts.js';
import { SummaryTab } from './summary/summary-tab.js';

/** The tabs that a reader of a printout needs, on one page. */
export function ReleaseReport(): ReactNode {
  const project = useProject();
  const release = useRelease();
  const { name, path, asOf } = release;
  const analysis = useEstimate().data?.analysis;
  const facts = [
    ...releaseFacts(release, project.timeZone),
    analysis?.asOf && `History up to ${formatDay(analysis.asOf, project.timeZone)}`,
    `Written ${formatDay(new Date(), project.timeZone)}`,
  ];
  return (
    <div className="paper">
      <Page
        title={`Release report: ${name}`}
        parents={[
          { label: project.name, to: project.path },
          { label: name, to: path },
        ]}
        about={facts.filter(Boolean).join(' · ')}
        actions={
          <Button kind="primary" icon={Printer} onClick={() => print()}>
            Print
          </Button>
        }
      >
        <SummaryTab />
        {!!analysis?.found && <ActivityTab />}
        {!asOf && <DecisionsTab />}
      </Page>
    </div>
  );
}
