import type { ReactNode } from 'react';
import { Route, Routes } from 'react-router';
import { useProject } from '../app/current-project.js';
import { Page, Tabs } from '../ui/page.js';
import { NotFound } from '../ui/states.js';
import { ChannelsTab } from './channels-tab.js';
import { GeneralTab } from './general-tab.js';
import { ImportsTab } from './imports-tab.js';
import { RulesTab } from './rules-tab.js';
import { SourceView } from './source/source-view.js';
import { SourcesTab } from './sources-tab.js';
import { VersionsTab } from './versions-tab.js';

const TABS = [
  ['General', ''],
  ['Sources', '/sources'],
  ['Imports', '/imports'],
  ['Versions', '/versions'],
  ['Defect rules', '/rules'],
  ['Notifications', '/notifications'],
];

export default function SettingsPage(): ReactNode {
  const { name, path } = useProject();
  return (
    <Page title="Settings" parents={[{ label: name, to: path }]}>
      <Tabs tabs={TABS.map(([label, part]) => ({ label, to: `${path}/settings${part}` }))} />
      <div className="stack narrow">
        <Routes>
          <Route index element={<GeneralTab />} />
          <Route path="sources" element={<SourcesTab />} />
          <Route path="sources/:source" element={<SourceView />} />
          <Route path="imports" element={<ImportsTab />} />
          <Route path="versions" element={<VersionsTab />} />
          <Route path="rules" element={<RulesTab />} />
          <Route path="notifications" element={<ChannelsTab />} />
          <Route path="*" element={<NotFound />} />
        </Routes>
      </div>
    </Page>
  );
}
