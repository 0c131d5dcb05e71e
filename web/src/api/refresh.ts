import type { Query } from '@tanstack/react-query';
import { projectPath } from './paths.js';
import { queryClient } from './queries.js';
import type { LiveEvent, Overview } from './types.js';

const SHORTEST_PAUSE_MS = 700;
/** A pause is this many times as long as its request, so that an open page cannot keep the service busy. */
const PAUSE_FACTOR = 3;

/** Queries being refreshed, and whether something changed again meanwhile. */
const refreshing = new Map<Query, boolean>();

/** However fast events come, a query has one request under way, and always ends on the latest state. */
async function refresh(query: Query): Promise<void> {
  if (refreshing.has(query)) return void refreshing.set(query, true);
  do {
    refreshing.set(query, false);
    if (query.state.fetchStatus === 'fetching') await query.promise?.catch(() => undefined);
    const began = performance.now();
    await queryClient.invalidateQueries({ queryKey: query.queryKey, exact: true });
    const pauseMs = Math.max(SHORTEST_PAUSE_MS, query.state.error ? 0 : PAUSE_FACTOR * (performance.now() - began));
    await new Promise((resolve) => setTimeout(resolve, pauseMs));
  } while (refreshing.get(query));
  refreshing.delete(query);
}

function concerns({ topic, projectId, id }: LiveEvent, path: string): boolean {
  if (topic === 'missed') return true;
  if (topic === 'report') return path.startsWith('/reports');
  if (!path.startsWith('/projects/')) return path === '/overview' || path === '/projects';
  const project = queryClient.getQueryData<Overview>(['/overview'])?.projects.find((each) => each.id === projectId);
  if (!project) return true;
  const [, , projectKey, part, releaseKey] = path.split(/[/?]/);
  if (`/projects/${projectKey}` !== projectPath(project.key)) return false;
  const release = project.releases.find((each) => each.id === id);

  return part !== 'releases' || !releaseKey || !release || decodeURIComponent(releaseKey) === release.key;
}

/** Reads again whatever the event may have changed. */
export function refreshFor(event: LiveEvent): void {
  for (const query of queryClient.getQueryCache().getAll()) {
    if (concerns(event, String(query.queryKey[0]))) void refresh(query);
  }
}
