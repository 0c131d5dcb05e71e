// A project or release has the same path in the dashboard as below /api/v1.
export const projectPath = (project: string): string => `/projects/${encodeURIComponent(project)}`;

export const releasePath = (project: string, release: string): string =>
  `${projectPath(project)}/releases/${encodeURIComponent(release)}`;

export const sourcePage = (project: string, source: string): string =>
  `${projectPath(project)}/settings/sources/${source}`;

/** Leaves out what is empty. */
export function withQuery(path: string, query: Record<string, string | number | boolean | null | undefined>): string {
  const given = Object.entries(query).filter(([, value]) => value != null && value !== '');
  const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
  return search ? `${path}?${search}` : path;
}
