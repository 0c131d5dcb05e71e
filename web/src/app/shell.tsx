import { Suspense, useEffect, type ReactNode } from 'react';
import { Outlet, useLocation, useNavigationType, NavigationType } from 'react-router';
import { useLiveUpdates } from '../api/live.js';
import { Loading } from '../ui/states.js';
import { Notice } from '../ui/tone.js';
import { CrashBoundary } from './crash-boundary.js';
import { Sidebar } from './sidebar.js';

export function Shell(): ReactNode {
  const { offline } = useLiveUpdates();
  const { pathname } = useLocation();
  const followedLink = useNavigationType() === NavigationType.Push;
  useEffect(() => {
    if (followedLink) scrollTo(0, 0);
  }, [pathname, followedLink]);
  return (
    <div className="shell">
      <a className="skip-link button" href="#main">
        Skip to the content
      </a>
      <Sidebar />
      <main id="main" className="stack" tabIndex={-1}>
        {offline && (
          <Notice tone="unsure">The connection is lost, so this page may be out of date. Reconnecting…</Notice>
        )}
        <CrashBoundary path={pathname}>
          <Suspense fallback={<Loading />}>
            <Outlet />
          </Suspense>
        </CrashBoundary>
      </main>
    </div>
  );
}
