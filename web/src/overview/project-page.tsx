import { Plus, Settings, Tags } from 'lucide-react';
import type { ReactNode } from 'react';
import { useApi } from '../api/queries.js';
import { useCan } from '../api/session.js';
import type { Overview } from '../api/types.js';
import { useProject } from '../app/current-project.js';
import { ImportButton } from '../start/start-buttons.js';
import { LinkButton } from '../ui/button.js';
import { Card } from '../ui/card.js';
import { Page } from '../ui/page.js';
import { Loaded, Loading } from '../ui/states.js';
import { OfferedReleases } from './offered-releases.js';
import { ProjectCard } from './project-card.js';
import { ReleaseTable } from './release-table.js';

function Releases({ projects }: Overview): ReactNode {
  const { id, key } = useProject();
  const project = projects.find((each) => each.id === id);
  if (!project) return <Loading />;
  const archived = project.releases.filter((release) => release.archived);
  return (
    <>
      <ProjectCard project={project} title="Releases" />
      {archived.length > 0 && (
        <Card title="Archived">
          <ReleaseTable project={key} releases={archived} />
        </Card>
      )}
    </>
  );
}

export function ProjectPage(): ReactNode {
  const project = useProject();
  const canWrite = useCan('write');
  const actions = (
    <>
      <LinkButton icon={Settings} to="settings">
        Settings
      </LinkButton>
      <LinkButton icon={Tags} to="settings/versions">
        Versions
      </LinkButton>
      <ImportButton project={project.key} />
      {canWrite && (
        <LinkButton kind="primary" icon={Plus} to="new-release">
          New release
        </LinkButton>
      )}
    </>
  );
  return (
    <Page title={project.name} actions={actions}>
      <Loaded query={useApi<Overview>('/overview')}>{(overview) => <Releases {...overview} />}</Loaded>
      {canWrite && <OfferedReleases project={project} />}
    </Page>
  );
}
