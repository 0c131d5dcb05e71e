import { analyze, backtest, type Context } from '../../src/index.js';
import { deliver, eventually } from '../support/api.js';
import { csvOf, fadingIssues, iso } from '../support/histories.js';
import { DAY, startService, type TestService } from '../support/service.js';

let service: TestService;
beforeAll(async () => {
  service = await startService();
});

const dayOf = (daysAgo: number) => iso(service.now() - daysAgo * DAY).slice(0, 10);
const escapesGate = (atMost: number) => ({ rules: [{ rule: 'escapes', days: 90, atMost, confidence: 0.9 }] });

/** Reports from ten days before a version's date. Every third is about the Search component. */
function issuesOf(version: string, shippedDaysAgo: number, count = 30) {
  const start = Date.parse(dayOf(shippedDaysAgo + 10));
  return fadingIssues({ start, count, prefix: `V${version.replace('.', '')}` })
    .filter(({ createdAt }) => Date.parse(createdAt) < service.now())
    .map((issue, index) => ({ ...issue, versions: version, components: index % 3 ? 'Cart' : 'Search' }));
}

const importDates = (project: string, daysAgo: Record<string, number>) =>
  service.post(
    `${project}/versions/imports`,
    csvOf(Object.entries(daysAgo).map(([version, days]) => ({ version, date: dayOf(days) }))),
  );

/** A project that has heard by webhook of these versions, which shipped so many days ago. */
async function projectWith(shipped: Record<string, number> = { '1.0': 800, '2.0': 600, '3.0': 400, '4.0': 200 }) {
  const project = await service.newProject();
  const source = await service.newSource(project);
  const issues = Object.entries(shipped).flatMap(([version, daysAgo]) => issuesOf(version, daysAgo));
  await deliver(source, issues);
  await importDates(project, shipped);
  const foundIn = (version: string, component?: string) =>
    issues
      .filter(({ versions, components }) => versions === version && components === (component ?? components))
      .map(({ createdAt }) => createdAt);
  return {
    project,
    source,
    issues,
    foundIn,
    /** The context that the service should build for a version. */
    contextOf: (own: string, component?: string): Context => ({
      version: own,
      ...(own in shipped && { releaseDate: dayOf(shipped[own]) }),
      otherReleases: Object.keys(shipped)
        .filter((version) => version !== own)
        .map((version) => ({ version, releaseDate: dayOf(shipped[version]), found: foundIn(version, component) })),
    }),
    async release(key: string, fields = {}) {
      await service.post(`${project}/releases`, { key, scope: { versions: [key] }, ...fields });
      return `${project}/releases/${key}`;
    },
  };
}

function expectAnalysis({ asOf, analysis }, found: string[], options) {
  const { forecast, escapes } = analyze({ kind: 'timestamps', found, asOf }, { models: [], ...options });
  expect(forecast).not.toBeNull();
  expect({ forecast: analysis.forecast, escapes: analysis.escapes }).toEqual(
    JSON.parse(JSON.stringify({ forecast, escapes })),
  );
}

const judged = (path: string) =>
  eventually(async () => {
    const readiness = await service.get(`${path}/readiness`);
    expect(readiness.stale).toBe(false);
    return readiness;
  });

const overviewOf = async (project: string) =>
  (await service.get('/overview')).projects.find(({ key }) => project.endsWith(`/${key}`)).releases;

describe('the context', () => {
  it('holds every other version, with or without a release, but none from before the history', async () => {
    const { project, foundIn, contextOf, release } = await projectWith();
    await importDates(project, { '0.1': 2000 });
    const path = await release('4.0');
    const estimate = await service.freshEstimate(project, '4.0');
    const context = contextOf('4.0');
    expectAnalysis(estimate, foundIn('4.0'), { context });
    expect(estimate.analysis.escapes).toMatchObject({ shipped: true, earlierReleases: 3 });

    const { basis, ...escapes } = estimate.analysis.escapes;
    expect(basis.earlierReleases).toBeGreaterThan(0);
    expect((await overviewOf(project))[1]).toMatchObject({ state: 'shipped', escapes });
    const trail = (await service.get(`${path}/trail?asOf=${estimate.asOf}`)).items;
    expect(trail.at(-1).next).toEqual(estimate.analysis.forecast.next);
    const history = { kind: 'timestamps', found: foundIn('4.0'), asOf: estimate.asOf } as const;
    const { origins } = await service.get(`${path}/backtest?horizon=30&asOf=${estimate.asOf}`);
    expect(origins.length).toBeGreaterThan(0);
    expect(origins).toEqual(backtest(history, { horizon: 30, context }).origins);
  });

  it('gives the same forecast of an old release among many versions as all of them do', async () => {
    const shipped = Object.fromEntries(Array.from({ length: 50 }, (_, index) => [`${index}.0`, 1600 - 30 * index]));
    const { project, foundIn, contextOf, release } = await projectWith(shipped);
    await release('24.0');
    expectAnalysis(await service.freshEstimate(project, '24.0'), foundIn('24.0'), { context: contextOf('24.0') });
  });

  it('narrows the other versions as the scope narrows its own', async () => {
    const { project, foundIn, contextOf, release } = await projectWith();
    await release('search', { scope: { versions: ['4.0'], components: ['Search'] } });
    expectAnalysis(await service.freshEstimate(project, 'search'), foundIn('4.0', 'Search'), {
      context: contextOf('4.0', 'Search'),
    });
  });

  it('takes "all" and a component for the whole project, unless it is a campaign', async () => {
    const { project, issues, release } = await projectWith();
    const found = issues.map(({ createdAt }) => createdAt);
    expectAnalysis(await service.freshEstimate(project), found, { context: { wholeProject: true } });
    await release('cart', { scope: { components: ['Cart'] } });
    const inCart = found.filter((_, index) => issues[index].components === 'Cart');
    expectAnalysis(await service.freshEstimate(project, 'cart'), inCart, { context: { wholeProject: true } });

    const effort = Array.from({ length: 900 }, (_, days) => ({ date: dayOf(days + 1), effort: 1 + (days % 5) }));
    await service.patch(`${project}/releases/all/effort`, { items: effort });
    expectAnalysis(await service.freshEstimate(project), found, { context: { campaign: true }, effort });
  });

  it("follows a defect from one version to another, and a release's own date", async () => {
    const { project, source, issues, foundIn, contextOf, release } = await projectWith();
    const path = await release('4.0');
    await service.freshEstimate(project, '4.0');
    const moved = issues.filter(({ versions }) => versions === '3.0').slice(10);
    for (const issue of moved) issue.versions = '2.0';
    await deliver(source, moved);
    const context = contextOf('4.0');
    expectAnalysis(await service.get(`${path}/estimate?horizon=90`), foundIn('4.0'), { context });

    await release('3.0', { releaseDate: dayOf(380) });
    context.otherReleases[2].releaseDate = dayOf(380);
    expectAnalysis(await service.freshEstimate(project, '4.0'), foundIn('4.0'), { context });
  });

  it('has only what was known at `asOf`', async () => {
    const { foundIn, contextOf, release } = await projectWith();
    const path = await release('4.0');
    const { releaseDate, ...undated } = contextOf('4.0');
    expectAnalysis(await service.get(`${path}/estimate?asOf=${dayOf(250)}`), [], { context: undated });
    const before = await service.get(`${path}/estimate?asOf=${dayOf(205)}`);
    expectAnalysis(before, foundIn('4.0'), { context: { ...undated, releaseDate } });
    expect(before.analysis.escapes).toMatchObject({ shipped: false, arrived: null });
  });

  it('leaves out the versions that came while nobody was listening', async () => {
    const project = await service.newProject();
    const rows = [...issuesOf('1.0', 900), ...issuesOf('2.0', 800), ...issuesOf('3.0', 700)];
    await service.post(`${project}/imports?asOf=${dayOf(500)}`, csvOf(rows));
    await deliver(await service.newSource(project), issuesOf('6.0', -9));
    await importDates(project, { '1.0': 900, '2.0': 800, '3.0': 700, '4.0': 400, '5.0': 200 });
    await service.post(`${project}/releases`, { key: '6.0', scope: { versions: ['6.0'] } });
    expect((await service.freshEstimate(project, '6.0')).analysis.escapes.earlierReleases).toBe(3);
  });
});

describe('a planned release', () => {
  it('ships on its own date, else on its target, and never in the past', async () => {
    const { project, release } = await projectWith();
    const path = await release('5.0', { targetDate: dayOf(-60), releaseDate: dayOf(-40), gate: escapesGate(500) });
    const escapes = async () => (await service.freshEstimate(project, '5.0')).analysis.escapes;
    expect(await escapes()).toMatchObject({ shipped: false, shipDate: iso(Date.parse(dayOf(-40))) });
    const { rules } = await service.post(`${path}/what-if`, { targetDate: dayOf(-90) });
    expect(rules[0].sentence).toContain(dayOf(-90));
    await service.patch(path, { releaseDate: null });
    expect(await escapes()).toMatchObject({ shipDate: iso(Date.parse(dayOf(-60))) });
    await service.patch(path, { state: 'planned', releaseDate: dayOf(5), targetDate: dayOf(0) });
    expect(await escapes()).toMatchObject({ shipped: false, sentence: expect.stringContaining('If it ships today') });
  });

  it('is judged again when other versions get defects, though only their holders are refitted', async () => {
    const { project, source, release } = await projectWith();
    const [path] = [await release('5.0', { gate: escapesGate(30) }), await release('4.0'), await release('3.0')];
    expect((await judged(path)).verdict).toBe('ready');
    const computedAt = () =>
      Promise.all(['3.0', '4.0', '5.0'].map(async (key) => (await service.freshEstimate(project, key)).computedAt));
    const before = await computedAt();

    await deliver(source, issuesOf('4.0', 200, 900));
    expect(await service.get(`${path}/readiness`)).toMatchObject({ verdict: 'not-ready', stale: false });
    expect((await computedAt()).map((time, index) => time === before[index])).toEqual([true, false, true]);
  });

  it('loses `ready` on the overview too, with nobody asking for its verdict', async () => {
    const { project, source, release } = await projectWith();
    const path = await release('5.0', { gate: escapesGate(30) });
    expect((await judged(path)).verdict).toBe('ready');
    await deliver(source, issuesOf('4.0', 200, 900));
    expect((await overviewOf(project))[1].verdict).not.toBe('ready');
    await eventually(async () => expect((await overviewOf(project))[1].verdict).toBe('not-ready'));
  });
});

it('says "shipped" on the badge of a shipped release, whatever its gate says', async () => {
  const path = await (await projectWith()).release('4.0', { gate: escapesGate(0) });
  expect((await judged(path)).verdict).toBe('not-ready');
  expect(await service.get(`${path}/badge.svg`)).toContain('4.0: shipped');
});
