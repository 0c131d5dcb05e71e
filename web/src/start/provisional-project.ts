import { useEffect, useRef } from 'react';
import { api } from '../api/client.js';
import { projectPath } from '../api/paths.js';
import { queryClient } from '../api/queries.js';
import { useCan } from '../api/session.js';
import type { List, Project } from '../api/types.js';

async function discardIfUnused(key: string): Promise<void> {
  const path = projectPath(key);
  const count = async (part: string): Promise<number> => (await api.get<List<unknown>>(`${path}/${part}`)).items.length;
  const [imports, sources, releases] = await Promise.all(['imports', 'sources', 'releases'].map(count));
  const isOnShow = `${location.pathname}/`.startsWith(`${path}/`);
  if (isOnShow || imports > 0 || sources > 0 || releases > 1) return;
  await api.delete(path);
  await queryClient.invalidateQueries();
}

/** A preview needs a project. One made for it goes when the preview does, unless the returned function was called. */
export function useProvisionalProject(project: Project | undefined): () => void {
  const canDelete = useCan('admin');
  const kept = useRef<string>(undefined);
  useEffect(() => {
    if (!project || !canDelete) return;
    return () => {
      // If this fails, an empty project stays, which is not worth an error on another page.
      if (kept.current !== project.id) discardIfUnused(project.key).catch(() => undefined);
    };
  }, [project, canDelete]);
  return () => {
    kept.current = project?.id;
  };
}
