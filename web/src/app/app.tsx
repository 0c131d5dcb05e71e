import { lazy, type ReactNode } from 'react';
import { Route, Routes } from 'react-router';
import { useSession } from '../api/session.js';
import { OverviewPage } from '../overview/overview-page.js';
import { ProjectPage } from '../overview/project-page.js';
import { ConnectPage } from '../start/connect-page.js';
import { ImportPage } from '../start/import-page.js';
import { StartPage } from '../start/start-page.js';
import { Loaded, NotFound } from '../ui/states.js';
import { ProjectRoute } from './current-project.js';
import { Shell } from './shell.js';
import { SignIn } from './sign-in.js';

const ReleasePage = lazy(() => import('../release/release-page.js'));
const NewReleasePage = lazy(() => import('../release/new-release-page.js'));
const SettingsPage = lazy(() => import('../settings/settings-page.js'));
const TokensPage = lazy(() => import('../settings/tokens-page.js'));
const ReportPages = lazy(() => import('../reports/report-pages.js'));

function Pages(): ReactNode {
  return (
    <Routes>
      <Route element={<Shell />}>
        <Route index element={<OverviewPage />} />
        <Route path="start" element={<StartPage />} />
        <Route path="start/import" element={<ImportPage />} />
        <Route path="start/connect" element={<ConnectPage />} />
        <Route path="projects/:project" element={<ProjectRoute />}>
          <Route index element={<ProjectPage />} />
          <Route path="new-release" element={<NewReleasePage />} />
          <Route path="releases/:release/*" element={<ReleasePage />} />
          <Route path="settings/*" element={<SettingsPage />} />
        </Route>
        <Route path="reports/*" element={<ReportPages />} />
        <Route path="tokens" element={<TokensPage />} />
        <Route path="*" element={<NotFound />} />
      </Route>
    </Routes>
  );
}

export function App(): ReactNode {
  const session = useSession();
  if (session.isPending) return null;
  return <Loaded query={session}>{(signedIn) => (signedIn ? <Pages /> : <SignIn />)}</Loaded>;
}
