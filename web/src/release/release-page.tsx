import type { ReactNode } from 'react';
import { Route, Routes, useParams } from 'react-router';
import { releasePath } from '../api/paths.js';
import { useApi } from '../api/queries.js';
import type { Release } from '../api/types.js';
import { useProject } from '../app/current-project.js';
import { useSettled, useUrlState } from '../lib/hooks.js';
import { Loaded, NotFound } from '../ui/states.js';
import { ActivityTab } from './activity/activity-tab.js';
import { ReleaseContext } from './current-release.js';
import { DecisionView } from './decisions/decision-view.js';
import { DecisionsTab } from './decisions/decisions-tab.js';
import { DefectsTab } from './defects/defects-tab.js';
import { ModelsTab } from './models/models-tab.js';
import { ReleaseFrame } from './release-frame.js';
import { ReleaseReport } from './release-report.js';
import { SettingsTab } from './settings/settings-tab.js';
import { shipDayOf } from './shipping.js';
import { SummaryTab } from './summary/summary-tab.js';
import { WhatIfTab } from './what-if/what-if-tab.js';

function ReleaseRoutes({ path }: { path: string }): ReactNode {
  const asOf = useSettled(useUrlState('asOf')[0]) || undefined;
  const { timeZone } = useProject();
  const shippedOn = (release: Release): string | null => {
    const day = shipDayOf(release, timeZone);
    return day && asOf && asOf <= day ? null : day;
  };
  return (
    <Loaded query={useApi<Release>(path)}>
      {(release) => (
        <ReleaseContext value={{ ...release, path, asOf, shippedOn: shippedOn(release) }}>
          <Routes>
            <Route element={<ReleaseFrame />}>
              <Route index element={<SummaryTab />} />
              <Route path="activity" element={<ActivityTab />} />
              <Route path="defects" element={<DefectsTab />} />
              <Route path="models" element={<ModelsTab />} />
              <Route path="what-if" element={<WhatIfTab />} />
              <Route path="decisions" element={<DecisionsTab />} />
              <Route path="decisions/:decision" element={<DecisionView />} />
              <Route path="settings" element={<SettingsTab />} />
              <Route path="*" element={<NotFound />} />
            </Route>
            <Route path="report" element={<ReleaseReport />} />
          </Routes>
        </ReleaseContext>
      )}
    </Loaded>
  );
}

export default function ReleasePage(): ReactNode {
  const path = releasePath(useProject().key, useParams().release ?? '');
  return <ReleaseRoutes key={path} path={path} />;
}
