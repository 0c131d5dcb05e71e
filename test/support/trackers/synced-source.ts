import { eventually } from '../api.js';
import { aBug } from './bugs.js';
import { startMockTracker } from './mock-tracker.js';

export const someBugs = (count) => Array.from({ length: count }, (_, index) => aBug(index + 1));

/** A new project with a source for a mock tracker. Its sync starts at `start`. */
export async function syncedSource(service, api, bugs) {
  const mock = await startMockTracker(api, bugs);
  const project = await service.newProject();
  const source = await service.newSource(project, mock.tracker);
  const sourcePath = `${project}/sources/${source.id}`;
  const path = `${sourcePath}/sync`;
  const reaches = (wanted) =>
    eventually(async () => {
      const sync = await service.get(path);
      expect(sync).toMatchObject(wanted);
      return sync;
    });
  const settled = () => reaches({ state: expect.stringMatching(/idle|failed/) });
  return {
    mock,
    project,
    source,
    path,
    reaches,
    start: (changes = {}) => service.put(path, { ...mock.settings, ...changes }),
    sync: (changes = {}) => service.put(path, { ...mock.settings, ...changes }).then(settled),
    run: (options = {}) => service.post(`${path}/run`, options).then(settled),
    defects: () => service.get(`${project}/defects`),
    total: async () => (await service.get(`${project}/defects`)).total,
    health: async () => (await service.get(sourcePath)).health,
  };
}
