import { createContext, use, type ReactNode } from 'react';
import { Outlet, useParams } from 'react-router';
import { projectPath } from '../api/paths.js';
import { useApi } from '../api/queries.js';
import type { Project } from '../api/types.js';
import { Loaded } from '../ui/states.js';

type CurrentProject = Project & { path: string };

const ProjectContext = createContext<CurrentProject | null>(null);

export function useProject(): CurrentProject {
  const project = use(ProjectContext);
  if (!project) throw new Error('This page is outside a project.');
  return project;
}

function ProjectProvider({ path }: { path: string }): ReactNode {
  return (
    <Loaded query={useApi<Project>(path)}>
      {(project) => (
        <ProjectContext value={{ ...project, path: projectPath(project.key) }}>
          <Outlet />
        </ProjectContext>
      )}
    </Loaded>
  );
}

export function ProjectRoute(): ReactNode {
  const path = projectPath(useParams().project ?? '');
  // The key keeps one project's answers and drafts from showing under another's name.
  return <ProjectProvider key={path} path={path} />;
}
