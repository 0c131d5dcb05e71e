import { Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import { Outlet, useMatch } from 'react-router';
import { withQuery } from '../api/paths.js';
import { useProject } from '../app/current-project.js';
import { formatDay, today } from '../lib/dates.js';
import { useUrlState } from '../lib/hooks.js';
import { Button, LinkButton } from '../ui/button.js';
import { Page, Tabs } from '../ui/page.js';
import { SHIPPED, verdictStatus } from '../ui/statuses.js';
import { Notice, Pill } from '../ui/tone.js';
import { useEstimate, useReadiness, useRelease } from './current-release.js';
import { RecordDecision } from './decisions/record-decision.js';
import { releaseFacts } from './release-facts.js';

const TABS = [
  { label: 'Summary', part: '', looksBack: true },
  { label: 'Activity', part: '/activity', looksBack: true },
  { label: 'Defects', part: '/defects', looksBack: true },
  { label: 'Models', part: '/models', looksBack: true },
  { label: 'Gate and scope', part: '/what-if', looksBack: true },
  { label: 'Decisions', part: '/decisions' },
  { label: 'Settings', part: '/settings' },
];

function VerdictPill(): ReactNode {
  const readiness = useReadiness().data;
  const fitFailed = !!useEstimate().data?.error;
  if (useRelease().shippedOn) return <Pill {...SHIPPED} />;
  return readiness && <Pill {...verdictStatus({ ...readiness, fitFailed })} />;
}

export function ReleaseFrame(): ReactNode {
  const project = useProject();
  const release = useRelease();
  const { name, path, asOf, shippedOn } = release;
  const [typedDay, setDay] = useUrlState('asOf');
  const part = useMatch('/projects/:project/releases/:release/:part/*')?.params.part;
  const looksBack = TABS.find((tab) => tab.part === (part ? `/${part}` : ''))?.looksBack;
  const actions = (
    <>
      {looksBack && (
        <label className="row single muted nowrap">
          As of
          <input
            type="date"
            value={typedDay}
            max={today(project.timeZone)}
            onChange={({ target }) => setDay(target.value)}
          />
        </label>
      )}
      <LinkButton icon={Printer} to={withQuery(`${path}/report`, { asOf })}>
        Report
      </LinkButton>
      {!asOf && <RecordDecision kind={shippedOn ? 'plain' : 'primary'} />}
    </>
  );
  return (
    <Page
      title={name}
      parents={[{ label: project.name, to: project.path }]}
      beside={part && <VerdictPill />}
      about={releaseFacts(release, project.timeZone).join(' · ')}
      actions={actions}
    >
      <Tabs
        tabs={TABS.map((tab) => ({
          label: tab.label,
          to: withQuery(path + tab.part, { asOf: tab.looksBack && asOf }),
        }))}
      />
      {asOf && (
        <Notice tone="info">
          <div className="row spread">
            Looking back: this is what the history up to {formatDay(asOf)} shows, under today's gate.
            <Button kind="quiet" onClick={() => setDay('')}>
              Back to now
            </Button>
          </div>
        </Notice>
      )}
      <Outlet />
    </Page>
  );
}
