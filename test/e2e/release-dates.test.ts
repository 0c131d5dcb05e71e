import { csvOf } from '../support/histories.js';
import { DAY, startService, type TestService } from '../support/service.js';

// The tests' clock starts on this day.
const TODAY = '2026-12-16';

let service: TestService;
beforeAll(async () => {
  service = await startService();
});

async function newRelease(fields = {}, project?: string) {
  project ??= await service.newProject();
  const created = await service.post(`${project}/releases`, { key: '2.0', scope: { versions: ['2.0'] }, ...fields });
  return { project, path: `${project}/releases/${created.key}`, created };
}

const importDates = (project: string, dates: Record<string, string>, query = '') =>
  service.post(
    `${project}/versions/imports${query}`,
    csvOf(Object.entries(dates).map(([version, date]) => ({ version, release_date: date }))),
  );
const versionsOf = async (project: string) => (await service.get(`${project}/versions`)).items;
const decide = (path: string, decision: string) => service.post(`${path}/decisions`, { decision, reason: 'Because.' });

describe("a release's state", () => {
  it('agrees with `archived`, and is remembered in the archive', async () => {
    const { path, created } = await newRelease();
    expect(created).toMatchObject({ state: 'planned', releaseDate: null, campaign: false, archived: false });
    expect(await service.patch(path, { state: 'archived' })).toMatchObject({ archived: true });
    expect(await service.patch(path, { archived: false })).toMatchObject({ state: 'planned' });
    expect(await service.patch(path, { state: 'shipped' })).toMatchObject({ releaseDate: TODAY });
    expect(await service.patch(path, { archived: true })).toMatchObject({ state: 'archived', releaseDate: TODAY });
    expect(await service.patch(path, { archived: false })).toMatchObject({ state: 'shipped', releaseDate: TODAY });
    expect(await service.patch(path, { state: 'planned', releaseDate: null })).toEqual(created);
  });

  it('is `shipped` for a date that is past when it is given, unless the request says otherwise', async () => {
    expect((await newRelease({ releaseDate: '2026-06-01' })).created.state).toBe('shipped');
    expect((await newRelease({ releaseDate: '2026-06-01', state: 'planned' })).created.state).toBe('planned');
  });

  it('follows the first decision to ship, but for "all"', async () => {
    const { project, path } = await newRelease({ releaseDate: '2027-03-01' });
    await decide(path, 'hold');
    expect(await service.get(path)).toMatchObject({ state: 'planned', releaseDate: '2027-03-01' });
    await decide(path, 'ship');
    const shipped = { state: 'shipped', releaseDate: TODAY };
    expect(await service.get(path)).toMatchObject(shipped);
    await decide(`${project}/releases/all`, 'ship');
    const { projects } = await service.get('/overview');
    expect(projects.find(({ key }) => project.endsWith(`/${key}`)).releases).toMatchObject([
      { key: 'all', state: 'planned', releaseDate: null },
      shipped,
    ]);

    await service.patch(path, { releaseDate: '2026-11-01' });
    await decide(path, 'ship');
    expect((await service.get(path)).releaseDate).toBe('2026-11-01');
  });

  it.each([
    ['2.0', { state: 'shipped', releaseDate: '2027-03-01' }, 'releaseDate: is after today'],
    ['2.0', { state: 'planned', archived: true }, 'archived: contradicts'],
    ['2.0', { releaseDate: '2026-02-30' }, 'must be a date'],
    ['2.0', { releaseDate: '0000-01-01' }, 'before 1900'],
    ['all', { state: 'shipped' }, 'never ships'],
    ['all', { releaseDate: '2027-03-01' }, 'never ships'],
  ])('of %s refuses %j', async (key, edit, message) => {
    const path = `${(await newRelease()).project}/releases/${key}`;
    const before = await service.get(path);
    const { status, body } = await service.request('PATCH', path, { name: 'Renamed', ...edit });
    expect([status, body.detail]).toEqual([400, expect.stringContaining(message)]);
    expect(await service.get(path)).toEqual(before);
  });
});

it('takes a release with test effort for a campaign', async () => {
  const { path } = await newRelease();
  await service.patch(`${path}/effort`, { items: [{ date: '2026-12-01', effort: 8 }] });
  expect((await service.get(path)).campaign).toBe(true);
  expect((await service.request('PATCH', path, { campaign: false })).body.detail).toContain('remove the effort');
  await service.patch(`${path}/effort`, { items: [{ date: '2026-12-01', effort: null }] });
  expect((await service.patch(path, { campaign: false })).campaign).toBe(false);
});

describe("a project's versions", () => {
  it('are those of its defects and those with a date', async () => {
    const { project } = await newRelease({ releaseDate: '2027-03-01' });
    const defect = { Created: '2026-01-05', 'Affects Version': 'RC/1', 'Fix Version': '' };
    await service.post(
      `${project}/imports`,
      csvOf([
        { Key: 'A-1', ...defect, 'Fix Version': 'rc/1' },
        { Key: 'A-2', ...defect, 'Fix Version': '1.0' },
      ]),
    );
    const dates = { '1.0': '2026-02-01', '0.9': '2026-01-01', '3.0': '' };
    const read = { versions: 2, matched: 1, ignored: [{ row: 4, reason: 'has no date' }] };
    expect(await importDates(project, dates, '?dryRun=true')).toMatchObject({ ...read, changed: null });
    expect(await importDates(project, dates)).toMatchObject({ ...read, changed: 2 });
    expect(await importDates(project, dates)).toMatchObject({ changed: 0 });
    expect(await versionsOf(project)).toEqual([
      { name: '2.0', releaseDate: '2027-03-01', shipped: false, release: '2.0', defects: 0 },
      { name: '1.0', releaseDate: '2026-02-01', shipped: true, release: null, defects: 1 },
      { name: '0.9', releaseDate: '2026-01-01', shipped: true, release: null, defects: 0 },
      { name: 'RC/1', releaseDate: null, shipped: false, release: null, defects: 2 },
    ]);
  });

  it('date the releases of one version, made before or after', async () => {
    const { project, path } = await newRelease();
    await importDates(project, { '2.0': '2026-06-01', '3.0': '2027-06-01' });
    expect(await service.get(path)).toMatchObject({ state: 'shipped', releaseDate: '2026-06-01' });
    const both = await newRelease({ key: 'both', scope: { versions: ['2.0', '3.0'] } }, project);
    expect(both.created).toMatchObject({ state: 'planned', releaseDate: null });
    const next = await newRelease({ key: 'next', scope: { fixVersions: ['3.0'] } }, project);
    expect(next.created).toMatchObject({ state: 'planned', releaseDate: '2027-06-01' });
    expect(await service.patch(next.path, { scope: { versions: ['4.0'] } })).toMatchObject({ releaseDate: null });

    await service.patch(`${project}/versions`, { name: '2.0', releaseDate: '2026-07-01' });
    expect((await service.get(path)).releaseDate).toBe('2026-07-01');
    await service.patch(`${project}/versions`, { name: '2.0', releaseDate: null });
    expect(await service.get(path)).toMatchObject({ state: 'planned', releaseDate: null });
  });

  it("overrule a release's plan once they have shipped, and never its own ship date", async () => {
    const { project, path } = await newRelease({ releaseDate: '2027-03-01' });
    await importDates(project, { '2.0': '2027-04-01' });
    expect((await service.get(path)).releaseDate).toBe('2027-03-01');
    await importDates(project, { '2.0': '2026-12-01' });
    expect(await service.get(path)).toMatchObject({ state: 'shipped', releaseDate: '2026-12-01' });

    await service.patch(path, { releaseDate: '2026-12-03' });
    await importDates(project, { '2.0': '2026-12-02' });
    expect(await versionsOf(project)).toMatchObject([{ releaseDate: '2026-12-03', release: '2.0' }]);
    expect((await service.patch(path, { releaseDate: null })).releaseDate).toBe('2026-12-02');
  });

  it.each([
    ['name,colour\n1.0,red', 'needs a header'],
    ['version,release_date\n1.0,2026-01-01\n1.1,soon', 'row 3'],
    ['version,release_date\n1.0,2026-01-01\n1\u00011,2026-02-01', 'control characters'],
  ])('stay as they are after the bad file %j', async (file, message) => {
    const project = await service.newProject();
    const { status, body } = await service.request('POST', `${project}/versions/imports`, file);
    expect([status, body.detail]).toEqual([400, expect.stringContaining(message)]);
    expect(await versionsOf(project)).toEqual([]);
  });
});

it('leaves a release planned when its date passes, until a later file confirms it', async () => {
  const { project, path } = await newRelease();
  await importDates(project, { '2.0': '2026-12-17' });
  await service.advanceClock(3 * DAY);
  expect(await service.patch(path, { name: 'Late', releaseDate: '2026-12-17' })).toMatchObject({ state: 'planned' });
  await importDates(project, { '2.0': '2026-12-17' });
  expect((await service.get(path)).state).toBe('shipped');
});
