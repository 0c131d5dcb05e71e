import { useEffect, useRef } from 'react';
import { api } from '../api/client.js';
import { projectPath } from '../api/paths.js';
import { queryClient } from '../api/queries.js';
import { useCanEverywhere } from '../api/session.js';
import type { List, Project } from '../api/types.js';

/** A closing tab has no time to check that a project is unused, so it leaves a note under this and the project's id. */
const NOTE = 'faultcast-abandoned:';

const itemsOf = async <Item>(path: string): Promise<Item[]> => (await api.get<List<Item>>(path)).items;

async function discardIfUnused(id: string): Promise<void> {
  const project = (await itemsOf<Project>('/projects')).find((each) => each.id === id);
  if (!project) return;
  const path = projectPath(project.key);
  const [imports, sources, releases] = await Promise.all(
    ['imports', 'sources', 'releases'].map((part) => itemsOf(`${path}/${part}`)),
  );
  const isOnShow = `${location.pathname}/`.startsWith(`${path}/`);
  if (isOnShow || imports.length > 0 || sources.length > 0 || releases.length > 1) return;
  await api.delete(path);
  await queryClient.invalidateQueries();
}

function discardAbandoned(): void {
  for (const note of Object.keys(localStorage).filter((key) => key.startsWith(NOTE))) {
    // A failure is not worth an error on another page: the note stays for the next visit.
    discardIfUnused(note.slice(NOTE.length)).then(
      () => localStorage.removeItem(note),
      () => undefined,
    );
  }
}

/** Takes away the projects of previews that ended with their tab or session. */
export function useDiscardingOfAbandoned(): void {
  const canDelete = useCanEverywhere('admin');
  useEffect(() => {
    if (canDelete) discardAbandoned();
  }, [canDelete]);
}

/** A preview needs a project. One made for it goes when the preview does, unless the returned function says to keep it. */
export function useProvisionalProject(project: Project | undefined): (keep: boolean) => void {
  const canDelete = useCanEverywhere('admin');
  const kept = useRef<string>(undefined);
  useEffect(() => {
    if (!project || !canDelete) return;
    const abandon = (): void => {
      if (kept.current !== project.id) localStorage.setItem(NOTE + project.id, '');
    };
    addEventListener('pagehide', abandon);
    return () => {
      removeEventListener('pagehide', abandon);
      abandon();
      discardAbandoned();
    };
  }, [project, canDelete]);
  return (keep) => {
    kept.current = keep ? project?.id : undefined;
  };
}
