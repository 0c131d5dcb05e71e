import { parse } from 'csv-parse/sync';
import { selectorOf } from '../../src/core/defects/scope.js';
import { IssueFilter } from '../../src/modules/issues/issue-filter.js';
import { deliver, deliverGithub } from '../support/api.js';
import { csvOf, fadingIssues, githubEvent } from '../support/histories.js';
import { holdTable } from '../support/postgres.js';
import { embeddedUrl, startService, type TestService } from '../support/service.js';

let service: TestService;
beforeAll(async () => (service = await startService()));

const totalOf = async (project: string, query = '') => (await service.get(`${project}/defects?${query}`)).total;

const SHEET = `Key,Summary,Type,Priority,Status,Resolution,Created,Resolved,Affects Version,Component
A-1,Crash on save,Bug,Blocker,Closed,Fixed,2025-01-06T10:00:00Z,2025-01-14T10:00:00Z,1.0,Editor
A-2,"=HYPERLINK(""x"")",Bug,Minor,Open,,2025-01-07T10:00:00Z,,1.0,Editor
A-3,Dark theme,Story,Major,Open,,2025-01-08T10:00:00Z,,1.0,Editor
A-4,Crash again,Bug,Major,Closed,Duplicate,2025-01-09T10:00:00Z,2025-01-09T11:00:00Z,1.0,Editor
A-5,100% slow,Bug,Critical,Open,,2025-01-15T10:00:00Z,,2.0 Beta,Search`;

describe('an import', () => {
  it('can be previewed, accounts for every row, and counts nothing twice', async () => {
    const project = await service.newProject();
    const preview = await service.post(`${project}/imports?dryRun=true`, SHEET);
    expect(preview).toMatchObject({
      id: null,
      rows: 5,
      defects: 3,
      skipped: 2,
      layout: { mapping: { createdAt: 'Created' } },
    });
    expect(preview.reasons.map(({ rows }) => rows)).toEqual([[4], [5]]);
    expect(await totalOf(project, 'show=all')).toBe(0);

    const form = new FormData();
    form.append('file', new Blob([SHEET]), 'sheet.csv');
    const first = await service.post(`${project}/imports`, form);
    expect(await service.post(`${project}/imports`, SHEET)).toMatchObject({ id: first.id, defects: 3, added: 0 });
    expect(await totalOf(project)).toBe(3);
    expect((await service.get(`${project}/imports`)).items).toMatchObject([
      { fileName: 'sheet.csv', createdBy: 'admin' },
    ]);
  });

  it.each([
    ['an unreadable date', 'key,created\nA-1,2025-01-01\nA-2,someday', 'row 3'],
    ['a fix in the future', 'key,created,resolved\nA-1,2025-01-01,\nA-2,2025-01-01,2052-01-01', 'row 3'],
    ['a date in the future', 'key,created\nA-1,2025-01-01\nA-2,2095-01-01', 'row 3'],
    ['a table of intervals', 'interval,failure\n3,1\n5,1', 'faultcast analyze'],
  ])('stores nothing of a file with %s', async (_, file, words) => {
    const project = await service.newProject();
    const { status, body } = await service.request('POST', `${project}/imports`, file);
    expect([status, body.detail.toLowerCase()]).toEqual([400, expect.stringContaining(words)]);
    expect(await totalOf(project, 'show=all')).toBe(0);
  });

  it("takes a mapping, and reads times without a zone in the project's", async () => {
    const project = await service.newProject({ timeZone: 'Asia/Tokyo' });
    const file = 'ticket,alpha,beta\nA-1,2025-01-01 09:00,2025-02-01 09:00';
    expect(await service.post('/files/columns', file)).toEqual({ columns: ['ticket', 'alpha', 'beta'] });
    await service.post(`${project}/imports?mapping=${encodeURIComponent('{"createdAt":"beta"}')}`, file);
    expect((await service.get(`${project}/defects`)).items[0].foundAt).toBe('2025-02-01T00:00:00.000Z');
  });

  it('previews a file that has no project yet', async () => {
    const file = 'key,type,created\nA-1,Bug,2025-01-01 09:00\nA-2,Story,2025-01-02 09:00';
    expect(await service.post('/files/preview?timeZone=Asia/Tokyo', file)).toMatchObject({
      rows: 2,
      defects: 1,
      completeUntil: '2025-01-02T00:00:00.000Z',
    });
  });

  it('counts as updated only the rows that differ', async () => {
    const project = await service.newProject();
    const file = 'key,created\nA-1,2025-01-01\nA-2,2025-01-02';
    await service.post(`${project}/imports`, file);
    expect(await service.post(`${project}/imports`, `${file}\nA-3,2025-01-03`)).toMatchObject({ added: 1, updated: 0 });
  });

  it('pairs rows without a key by time, title and rank', async () => {
    const project = await service.newProject();
    await service.post(`${project}/imports`, '2025-01-01\n2025-01-01\n2025-01-02');
    expect(await service.post(`${project}/imports`, '2025-01-02\n2025-01-01\n2025-01-01\n2025-01-01')).toMatchObject({
      added: 1,
    });
    expect(await totalOf(project)).toBe(4);
  });

  it('keeps apart sheets that each count from 1, and still takes a corrected title or date', async () => {
    const project = await service.newProject();
    const sheets = [
      '1,2025-03-03,Crash\n2,2025-03-04,Hang\n1,2025-04-07,Leak',
      '1,2025-06-02,Typo\n2,2025-06-03,Flicker',
      '1,2025-03-03,Crash on save\n2,2025-02-04,Hang\n1,2025-04-07,Leak\n3,2025-06-09,Slow',
    ];
    for (const rows of sheets) await service.post(`${project}/imports`, `No,Date,Title\n${rows}`);
    const { items } = await service.get(`${project}/defects`);
    expect(items.map(({ title }) => title)).toEqual(['Slow', 'Flicker', 'Typo', 'Leak', 'Crash on save', 'Hang']);
  });

  it.each([5, 3000, 5000, 6001])('stores nothing, and gives the cause, if the disk fills at row %d', async (row) => {
    const project = await service.newProject();
    const file = csvOf(fadingIssues({ count: 6001, prefix: `FULL${row}` }));
    await service.sql(`
      CREATE OR REPLACE FUNCTION fill_disk() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END';
      CREATE TRIGGER fills BEFORE INSERT ON issues FOR EACH ROW WHEN (NEW.key = 'FULL${row}-${row}') EXECUTE FUNCTION fill_disk()`);
    const { status } = await service.request('POST', `${project}/imports`, file);
    await service.sql('DROP TRIGGER fills ON issues');
    expect([status, await totalOf(project), (await service.get(`${project}/imports`)).items]).toEqual([503, 0, []]);
  });

  it('can be undone, leaving what other imports and trackers have said', async () => {
    const project = await service.newProject();
    const older = await service.post(`${project}/imports`, 'key,created,resolved\nA-1,2025-01-01,\nA-2,2025-01-02,');
    const newer = await service.post(
      `${project}/imports`,
      'key,created,resolved\nA-1,2025-01-01,2025-03-01\nA-3,2025-02-01,\nA-4,2025-02-02,',
    );
    expect(newer).toMatchObject({ added: 2, updated: 1 });
    await deliver(await service.newSource(project), { key: 'A-4', createdAt: '2025-02-02' });
    const states = async () =>
      (await service.get(`${project}/defects`)).items.map(({ key, state }) => `${key} ${state}`);
    expect(await states()).toEqual(['A-4 open', 'A-3 open', 'A-2 open', 'A-1 closed']);
    await service.delete(`${project}/imports/${newer.id}`);
    expect(await states()).toEqual(['A-4 open', 'A-2 open', 'A-1 open']);
    await service.delete(`${project}/imports/${older.id}`);
    expect((await service.freshEstimate(project)).analysis.found).toBe(1);
  });
});

describe('one bug is one defect', () => {
  const file = 'id,title,created,severity\n1,Issue 1,2025-06-02 00:00,Blocker';
  const closed = githubEvent('closed', {
    state: 'closed',
    closed_at: '2025-07-01T00:00:00Z',
    updated_at: '2025-07-01T00:00:00Z',
  });

  it.each(['file first', 'webhook first'])('by file and by webhook, %s', async (order) => {
    const project = await service.newProject();
    const source = await service.newSource(project, 'github');
    const steps = [() => service.post(`${project}/imports`, file), () => deliverGithub(source, closed)];
    for (const step of order === 'file first' ? steps : steps.reverse()) await step();
    expect(await service.get(`${project}/defects`)).toMatchObject({
      total: 1,
      items: [{ key: 'acme/app#1', state: 'closed', severity: 'blocker' }],
    });
  });

  it('when the webhook comes, and is answered, in the middle of the import', async () => {
    const project = await service.newProject();
    const source = await service.newSource(project, 'github');
    // Stalls the import after it has inserted its issues.
    const held = await holdTable(embeddedUrl(service.dataDir), 'import_rows');
    const importing = service.post(`${project}/imports`, file);
    await held.someoneWaits();
    expect((await deliverGithub(source, closed)).status).toBe(200);
    await held.release();
    expect(await importing).toMatchObject({ added: 0, updated: 1 });
    expect(await service.get(`${project}/defects`)).toMatchObject({
      total: 1,
      items: [{ state: 'closed', severity: 'blocker' }],
    });
  });
});

describe('stored defects', () => {
  let project: string;
  beforeAll(async () => {
    project = await service.newProject();
    await service.post(`${project}/imports`, SHEET);
    await service.post(`${project}/releases`, { key: 'one', scope: { affectedVersions: ['1.0'] } });
  });

  it.each([
    ['state=open', 2],
    ['severity=critical', 2],
    ['release=one', 2],
    ['component=search', 1],
    ['search=%25', 1],
    ['search=CRASH&show=all', 2],
    ['show=left-out', 2],
    ['asOf=2025-01-06', 1],
  ])('are filtered by %s', async (query, total) => expect(await totalOf(project, query)).toBe(total));

  it('are paged without gaps or repeats', async () => {
    const paged = await service.newProject();
    await service.post(
      `${paged}/imports`,
      csvOf(fadingIssues({ count: 25 }).map((issue) => ({ ...issue, createdAt: issue.createdAt.slice(0, 8) + '01' }))),
    );
    const keys = [];
    for (let cursor = ''; cursor !== null;) {
      const page = await service.get(`${paged}/defects?limit=10${cursor && `&cursor=${cursor}`}`);
      keys.push(...page.items.map(({ key }) => key));
      cursor = page.nextCursor;
    }
    expect([keys.length, new Set(keys).size]).toEqual([25, 25]);
  });

  it('offer their versions as releases', async () => {
    expect((await service.get(`${project}/facets`)).affectedVersions).toMatchObject([
      { name: '1.0', defects: 2 },
      { name: '2.0 Beta', defects: 1 },
    ]);
  });

  it('are counted by week, severity and component', async () => {
    const { weeks, components, fixing } = await service.get(`${project}/releases/all/activity`);
    expect(weeks).toMatchObject([
      { start: '2025-01-06', found: { blocker: 1, minor: 1 }, open: { blocker: 1, minor: 1 } },
      {
        start: '2025-01-13',
        found: { critical: 1 },
        fixed: { blocker: 1 },
        open: { blocker: 0, critical: 1, minor: 1 },
      },
    ]);
    expect(components).toEqual([
      { name: 'Editor', found: 2, open: 1 },
      { name: 'Search', found: 1, open: 1 },
    ]);
    expect(fixing).toMatchObject({ open: 2, fixed: 1 });
    expect((await service.get(`${project}/releases/all/activity?component=Search`)).found).toMatchObject({
      blocker: 0,
      critical: 1,
    });
  });

  it('export as CSV that runs no formula and imports again', async () => {
    const csv = await service.get(`${project}/defects.csv`);
    expect(parse(csv, { columns: true, bom: true }).map(({ title }) => title)).toEqual([
      '100% slow',
      `'=HYPERLINK("x")`,
      'Crash on save',
    ]);
    const copy = await service.newProject();
    await service.post(`${copy}/imports`, csv);
    const fields = async (path) =>
      (await service.get(`${path}/defects`)).items.map((defect) => ({ ...defect, id: null }));
    expect(await fields(copy)).toEqual(await fields(project));
  });

  it('follow a change of rules, and a choice made by hand outlasts it', async () => {
    const found = async () => (await service.freshEstimate(project)).analysis.found;
    await service.put(`${project}/rules`, { countTypes: ['Story'] });
    expect(await found()).toBe(4);
    const [duplicate] = (await service.get(`${project}/defects?show=left-out`)).items;
    expect(await service.patch(`${project}/defects/${duplicate.id}`, { countsByHand: true })).toMatchObject({
      key: 'A-4',
      leftOut: null,
    });
    expect(await found()).toBe(5);
    await service.put(`${project}/rules`, {});
    expect(await found()).toBe(4);
  });
});

it('applies new rules to an issue that arrives while they are being applied', async () => {
  const project = await service.newProject();
  const source = await service.newSource(project);
  const story = { type: 'Story', createdAt: '2025-01-01' };
  await deliver(source, { ...story, key: 'S-1' });
  // The webhook stalls with the project locked, so the rules have read every stored issue before it commits.
  const held = await holdTable(embeddedUrl(service.dataDir), 'deliveries');
  const delivering = deliver(source, { ...story, key: 'S-2' });
  await held.someoneWaits();
  const ruling = service.put(`${project}/rules`, { countTypes: ['Story'] });
  await held.someoneWaitsBehindThem();
  await held.release();
  await Promise.all([delivering, ruling]);
  expect(await totalOf(project)).toBe(2);
});

it("reads only a release's own defects, in a project that is newer than the planner's statistics", async () => {
  const issues = fadingIssues({ count: 2000 }).map((issue, index) => ({ ...issue, version: `v${index % 20}` }));
  const [older, newer] = [await service.newProject(), await service.newProject()];
  await service.post(`${older}/imports`, csvOf(issues));
  await service.sql('ALTER TABLE issues SET (autovacuum_enabled = off); ANALYZE issues');
  await service.post(`${newer}/imports`, csvOf(issues));

  const { where, parameters } = new IssueFilter((await service.get(newer)).id)
    .onlyDefects()
    .selectedBy({ ...selectorOf({ versions: ['v7'] }, 'UTC'), until: service.now() });
  const [explained] = await service.sql(
    `EXPLAIN (ANALYZE, FORMAT JSON) SELECT open FROM issues WHERE ${where}`,
    parameters,
  );
  expect(explained['QUERY PLAN'][0].Plan).toMatchObject({ 'Actual Rows': 100, 'Rows Removed by Filter': 0 });
});
