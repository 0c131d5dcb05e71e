import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { sourcePage } from '../api/paths.js';
import type { OverviewProject } from '../api/types.js';
import { Card } from '../ui/card.js';
import { HEALTH } from '../ui/statuses.js';
import { Pill } from '../ui/tone.js';
import { NoDefects } from './no-defects.js';
import { ReleaseTable } from './release-table.js';

function Sources({ project }: { project: OverviewProject }): ReactNode {
  if (project.sources.length === 0) return <span className="muted small">No tracker connected</span>;
  return project.sources.map(({ id, name, health }) => (
    <Link key={id} to={sourcePage(project.key, id)} title={health.reason}>
      <Pill tone={HEALTH[health.status].tone} label={`${name}: ${health.status}`} />
    </Link>
  ));
}

export function ProjectCard({ project, title }: { project: OverviewProject; title: ReactNode }): ReactNode {
  const isEmpty = project.releases.length === 1 && project.releases[0].estimate?.found === 0;
  return (
    <Card title={title} actions={<Sources project={project} />}>
      {isEmpty ? (
        <NoDefects project={project.key}>An estimate appears here as soon as this project has a history.</NoDefects>
      ) : (
        <ReleaseTable project={project.key} releases={project.releases.filter(({ archived }) => !archived)} />
      )}
    </Card>
  );
}
