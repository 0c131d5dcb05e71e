import { ChevronRight } from 'lucide-react';
import { createContext, Fragment, useEffect, type ReactNode } from 'react';
import { Link, NavLink } from 'react-router';

export interface Destination {
  label: string;
  to: string;
}

interface Props {
  title: string;
  parents?: Destination[];
  beside?: ReactNode;
  about?: ReactNode;
  actions?: ReactNode;
  narrow?: boolean;
  children: ReactNode;
}

/** Whether there is a page's heading above. */
export const InPage = createContext(false);

export function usePageTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} · Faultcast`;
  }, [title]);
}

export function Page({ title, parents = [], beside, about, actions, narrow, children }: Props): ReactNode {
  usePageTitle([title, ...parents.map(({ label }) => label).reverse()].join(' · '));
  return (
    <div className={narrow ? 'stack narrow' : 'stack'}>
      <header className="page-header">
        <div>
          {parents.length > 0 && (
            <nav className="crumbs" aria-label="Breadcrumb">
              {parents.map(({ label, to }) => (
                <Fragment key={to}>
                  <Link to={to}>{label}</Link>
                  <ChevronRight />
                </Fragment>
              ))}
            </nav>
          )}
          <div className="row">
            <h1>{title}</h1>
            {beside}
          </div>
          {about && <p className="muted">{about}</p>}
        </div>
        {actions && <div className="row no-print">{actions}</div>}
      </header>
      <InPage value>{children}</InPage>
    </div>
  );
}

/** The first tab is the page's own path, so it is current only there. */
export function Tabs({ tabs }: { tabs: Destination[] }): ReactNode {
  return (
    <nav className="tabs" aria-label="Sections">
      {tabs.map(({ label, to }, index) => (
        <NavLink key={label} to={to} end={index === 0}>
          {label}
        </NavLink>
      ))}
    </nav>
  );
}
