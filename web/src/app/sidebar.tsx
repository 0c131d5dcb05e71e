import { Box, FileChartLine, KeyRound, LayoutDashboard, Menu, Plus, Settings } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Link, NavLink, useParams } from 'react-router';
import { projectPath, releasePath } from '../api/paths.js';
import { useApi } from '../api/queries.js';
import { signOut, useCanEverywhere, useSession } from '../api/session.js';
import type { Overview, OverviewProject } from '../api/types.js';
import { shipDayOf } from '../release/shipping.js';
import { Button } from '../ui/button.js';
import { ActionButton } from '../ui/dialog.js';
import { Segmented, type Choice } from '../ui/fields.js';
import { SHIPPED, verdictStatus } from '../ui/statuses.js';
import { ToneIcon } from '../ui/tone.js';
import logo from './logo.svg';
import { applyTheme, savedTheme } from './theme.js';

const THEMES: Choice[] = [
  ['system', 'System'],
  ['light', 'Light'],
  ['dark', 'Dark'],
];

function Item({
  to,
  icon,
  label,
  nested,
  end,
}: {
  to: string;
  icon: ReactNode;
  label: string;
  nested?: boolean;
  end?: boolean;
}): ReactNode {
  return (
    <NavLink className={nested ? 'nav-link nested' : 'nav-link'} to={to} end={end}>
      {icon}
      <span className="truncate" title={label}>
        {label}
      </span>
    </NavLink>
  );
}

function ProjectItems({ project, expanded }: { project: OverviewProject; expanded: boolean }): ReactNode {
  const path = projectPath(project.key);
  const releases = expanded ? project.releases.filter(({ archived }) => !archived) : [];
  return (
    <>
      <Item to={path} icon={<Box />} label={project.name} end />
      {releases.map((release) => (
        <Item
          key={release.id}
          to={releasePath(project.key, release.key)}
          icon={<ToneIcon {...(shipDayOf(release) ? SHIPPED : verdictStatus(release))} />}
          label={release.name}
          nested
        />
      ))}
      {expanded && <Item to={`${path}/settings`} icon={<Settings />} label="Settings" nested />}
    </>
  );
}

function Account(): ReactNode {
  const session = useSession().data;
  const [theme, setTheme] = useState(savedTheme);
  const choose = (chosen: string): void => {
    applyTheme(chosen);
    setTheme(chosen);
  };
  return (
    <footer>
      <div className="row">
        <Segmented label="Theme" choices={THEMES} value={theme} onChoose={choose} />
      </div>
      <div className="row spread single">
        <span className="truncate" title={`Signed in with ${session?.rights} rights`}>
          {session?.name}
        </span>
        <ActionButton kind="quiet" label="Sign out" action={signOut} />
      </div>
    </footer>
  );
}

export function Sidebar(): ReactNode {
  const [open, setOpen] = useState(false);
  const projects = useApi<Overview>('/overview').data?.projects ?? [];
  const current = useParams().project;
  const canRead = useCanEverywhere('read');
  const canWrite = useCanEverywhere('write');
  const isAdmin = useCanEverywhere('admin');
  return (
    <aside className={open ? 'sidebar open' : 'sidebar'}>
      <div className="row spread">
        <Link className="brand" to="/">
          <img src={logo} alt="" width={22} height={22} />
          Faultcast
        </Link>
        <span className="menu-button">
          <Button kind="quiet" icon={Menu} aria-expanded={open} onClick={() => setOpen(!open)}>
            Menu
          </Button>
        </span>
      </div>
      <nav aria-label="Main" onClick={() => setOpen(false)}>
        <Item to="/" icon={<LayoutDashboard />} label="Overview" end />
        {canRead && <Item to="/reports" icon={<FileChartLine />} label="Reports" />}
        {isAdmin && <Item to="/tokens" icon={<KeyRound />} label="Tokens" />}
        <p className="nav-heading">Projects</p>
        {projects.map((project) => (
          <ProjectItems
            key={project.id}
            project={project}
            expanded={project.key === current || projects.length === 1}
          />
        ))}
        {canWrite && <Item to="/start" icon={<Plus />} label="Add a project" />}
      </nav>
      <Account />
    </aside>
  );
}
