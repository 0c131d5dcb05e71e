import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { projectPath } from '../api/paths.js';
import { useApi } from '../api/queries.js';
import type { Overview } from '../api/types.js';
import { StartPage } from '../start/start-page.js';
import { Page } from '../ui/page.js';
import { Loaded } from '../ui/states.js';
import { ProjectCard } from './project-card.js';

export function OverviewPage(): ReactNode {
  return (
    <Loaded query={useApi<Overview>('/overview')}>
      {({ projects }) =>
        projects.length === 0 ? (
          <StartPage title="Welcome to Faultcast" />
        ) : (
          <Page
            title="Overview"
            about="What is left in each release, and whether to ship. Escapes are the reports in the first 90 days after shipping. Under each forecast is its 90% range."
          >
            {projects.map((project) => (
              <ProjectCard
                key={project.id}
                project={project}
                title={
                  <Link className="name" to={projectPath(project.key)}>
                    {project.name}
                  </Link>
                }
              />
            ))}
          </Page>
        )
      }
    </Loaded>
  );
}
