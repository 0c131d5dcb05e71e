import axe from 'axe-core';
import { eventually } from '../support/api.js';
import { csvOf, fadingIssues } from '../support/histories.js';
import { startService } from '../support/service.js';
import { click, dropFile, visit } from './browser.js';
import { quietProject } from './quiet-project.js';

let service;
let release;
let paths;

beforeAll(async () => {
  service = await startService();
  const { project, source } = await quietProject(service);
  for (const key of ['1.0', '1.1']) {
    await service.post(`${project}/releases`, { key, scope: { affectedVersions: [key] } });
    await service.freshEstimate(project, key);
  }
  release = `${project}/releases/1.1`;
  const decision = await service.post(`${release}/decisions`, { decision: 'ship', reason: 'It is quiet.' });
  const system = (await service.get('/reports/kinds')).items.find(({ name }) => name === 'system');
  const report = await service.post('/reports', system.examples[0].source);
  await service.post('/tokens', { name: 'Pipeline' });
  const below = (path, parts) => [path, ...parts.map((part) => `${path}/${part}`)];
  paths = [
    '/',
    '/tokens',
    ...below('/start', ['import', 'connect']),
    ...below(project, ['new-release', 'releases/1.0', 'releases/1.0/settings']),
    ...below(release, [
      'activity',
      'defects',
      'models',
      'what-if',
      'decisions',
      `decisions/${decision.id}`,
      'settings',
    ]),
    ...below(`${project}/settings`, [
      'sources',
      `sources/${source.id}`,
      'imports',
      'versions',
      'rules',
      'notifications',
    ]),
    ...below('/reports', ['new', 'new/system', report.id]),
  ];
});

async function faultsOf(page) {
  await page.locator('h1').waitFor();
  await page.waitForFunction(() => !document.querySelector('.skeleton, progress'));
  await page.evaluate(axe.source);
  // axe does not judge text over a gradient, and a table's scroll shadow is one.
  await page.evaluate('document.querySelectorAll(".table").forEach(({ style }) => (style.backgroundImage = "none"))');
  const { violations } = await page.evaluate('axe.run({ resultTypes: ["violations"] })');
  const faults = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id} at ${target}`));
  if (await page.evaluate('document.documentElement.scrollWidth > innerWidth')) faults.push('it scrolls sideways');
  if (await page.getByText(/^(Not found|This (page )?could not be)/).count()) faults.push('a part failed to load');
  return faults.map((fault) => `${new URL(page.url()).pathname}: ${fault}`);
}

test('faint text in a table is noticed', async () => {
  const page = await visit(service, '/tokens');
  await page
    .getByRole('cell', { name: 'Pipeline' })
    .first()
    .evaluate(({ style }) => (style.color = '#ccc'));
  expect(await faultsOf(page)).toEqual([expect.stringContaining('color-contrast')]);
});

test.each([
  ['/nothing', 'Not found'],
  ['/projects/nothing', 'Not found'],
  ['/reports/new/nothing', 'Not found'],
  ['/projects/project-1/releases/nothing', 'Not found'],
  ['/projects/project-1/settings/nothing', 'Settings'],
])('%s is not found, under the one heading %s', async (path, heading) => {
  const page = await visit(service, path);
  await page.getByText('Not found', { exact: true }).waitFor();
  expect(await page.locator('h1').allInnerTexts()).toEqual([heading]);
  await eventually(async () => expect(await page.title()).toContain(heading));
});

test('a page that is not found stays so while it is asked for again', async () => {
  const page = await visit(service, '/projects/nothing');
  await page.getByText('Not found', { exact: true }).waitFor();
  let isAsked = false;
  await page.route('**/api/v1/projects/nothing', () => (isAsked = true));
  // A tab that comes back into view reads everything again.
  await page.evaluate('document.dispatchEvent(new Event("visibilitychange"))');
  await eventually(() => expect(isAsked).toBe(true));
  await page.evaluate('new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))');
  expect(await page.locator('h1').allInnerTexts()).toEqual(['Not found']);
});

describe.each([
  ['light, on a desktop', { colorScheme: 'light' }],
  ['dark, on a phone', { colorScheme: 'dark', viewport: { width: 360, height: 740 } }],
])('%s', (_name, options) => {
  test('no page has a serious violation, or is too wide', async () => {
    const page = await visit(service, '/', options);
    const faults = [];
    for (const path of paths) {
      await page.goto(path);
      faults.push(...(await faultsOf(page)));
    }
    expect(faults).toEqual([]);
  }, 600_000);

  test('nor has a dialog, an import preview or the sign-in', async () => {
    const page = await visit(service, `${release}/decisions`, options);
    await click(page, 'Record a decision');
    expect(await faultsOf(page)).toEqual([]);

    await page.goto('/start/import');
    await dropFile(page, 'export.csv', csvOf(fadingIssues()));
    await page.getByRole('table').waitFor();
    expect(await faultsOf(page)).toEqual([]);

    await page.context().clearCookies();
    await page.reload();
    await page.getByLabel('Token').waitFor();
    expect(await faultsOf(page)).toEqual([]);
  });
});
