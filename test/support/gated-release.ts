import { deliver, eventually } from './api.js';
import { fadingIssues, iso } from './histories.js';
import { DAY, type TestService } from './service.js';

export const GATE = {
  rules: [
    { rule: 'open', severity: 'blocker', atMost: 0 },
    { rule: 'new', days: 90, atMost: 5, confidence: 0.95 },
    { rule: 'remaining', atMost: 10, confidence: 0.9 },
  ],
};

/** Major defects that faded over some months from `daysAgo`, each closed on its day. */
export function closedIssues(service: TestService, daysAgo: number, { prefix = 'APP', count = 60, ...fields } = {}) {
  return fadingIssues({ start: service.now() - daysAgo * DAY, prefix, count }).map((issue) => ({
    ...issue,
    severity: 'major',
    resolvedAt: issue.createdAt,
    ...fields,
  }));
}

/** A project with a source, whose release `all` has the gate above. */
export async function gatedRelease(service: TestService) {
  const project = await service.newProject();
  const path = `${project}/releases/all`;
  const source = await service.newSource(project);
  await service.patch(path, { gate: GATE });
  const blocker = { key: 'BLOCKER-1', severity: 'blocker', createdAt: iso(service.now() - 790 * DAY) };
  return {
    project,
    path,
    source,
    key: project.split('/').at(-1),
    openBlocker: () => deliver(source, { ...blocker, state: 'open' }),
    closeBlocker: () => deliver(source, { ...blocker, state: 'closed' }),
    fresh: () =>
      eventually(async () => {
        const readiness = await service.get(`${path}/readiness`);
        if (readiness.stale) throw new Error(readiness.summary);
        return readiness;
      }),
  };
}

export async function readyRelease(service: TestService) {
  const release = await gatedRelease(service);
  await deliver(release.source, closedIssues(service, 800));
  expect((await release.fresh()).verdict).toBe('ready');
  return release;
}
