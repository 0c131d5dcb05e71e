import { readFileSync } from 'node:fs';
import { deliver } from '../support/api.js';
import { iso } from '../support/histories.js';
import { DAY, startService } from '../support/service.js';
import { click, figureIs, verdictIs, visit } from './browser.js';
import { quietProject } from './quiet-project.js';

let service;
beforeAll(async () => {
  service = await startService();
});

test('a webhook changes the verdict on a page that is open', async () => {
  const { source, release } = await quietProject(service);
  const page = await visit(service, release);
  await verdictIs(page, 'Ready');
  await figureIs(page, 'Found so far', '60');
  await page.evaluate('window.wasNotReloaded = true');

  await deliver(source, { key: 'APP-99', severity: 'blocker', createdAt: iso(service.now()) });
  await verdictIs(page, 'Not ready');
  await figureIs(page, 'Found so far', '61');
  expect(await page.evaluate('window.wasNotReloaded')).toBe(true);
});

test('a gate edit is tried, then saved, and a decision freezes it', async () => {
  const { source, release } = await quietProject(service);
  await deliver(source, { key: 'APP-99', severity: 'minor', createdAt: iso(service.now() - 200 * DAY) });
  const { gate } = await service.get(release);
  const page = await visit(service, `${release}/what-if`);
  await verdictIs(page, 'Ready');

  await page.getByRole('listitem', { name: 'Rule 1' }).getByLabel('Severity', { exact: true }).selectOption('minor');
  await page.getByLabel('Confidence in percent').fill('97.5');
  await verdictIs(page, 'Not ready');
  expect((await service.get(release)).gate).toEqual(gate);

  await click(page, 'Save changes');
  await page.getByText('Saved', { exact: true }).waitFor();
  const rules = [
    { ...gate.rules[0], severity: 'minor' },
    { ...gate.rules[1], confidence: 0.975 },
  ];
  expect((await service.get(release)).gate).toEqual({ rules });

  await click(page, 'Summary');
  await verdictIs(page, 'Not ready');
  await click(page, 'Record a decision');
  await page.getByLabel('Hold').check();
  await page.getByLabel('Reason').fill('Waiting for APP-99.');
  await click(page, 'Record');
  await page.getByRole('link', { name: /See the evidence/ }).click();
  await page.getByText('No open defects of minor severity or worse').waitFor();
  expect((await service.get(`${release}/decisions`)).items).toMatchObject([
    { decision: 'hold', reason: 'Waiting for APP-99.', verdict: 'not-ready' },
  ]);
});

test('text from a tracker stays text, and only a web address is linked', async () => {
  const { source, release } = await quietProject(service);
  const markup = '<img src=x onerror=alert(1)><b>bold</b>';
  const createdAt = iso(service.now());
  await deliver(source, [
    { key: 'BAD-1', title: markup, components: [markup], url: 'javascript:alert(1)', createdAt },
    { key: 'GOOD-1', title: 'Plain', url: 'https://tracker.example/GOOD-1', createdAt },
  ]);
  const page = await visit(service, `${release}/defects`);
  const table = page.getByRole('table');
  const expectOneLink = async () => {
    await table.getByRole('row', { name: 'BAD-1' }).waitFor();
    expect(await table.locator('a').evaluateAll((links) => links.map(({ href }) => href))).toEqual([
      'https://tracker.example/GOOD-1',
    ]);
  };
  await expectOneLink();
  expect(await table.getByText(markup, { exact: true }).count()).toBe(2);
  expect(await page.locator('main img, main b').count()).toBe(0);

  // The service drops such an address, but the page must not count on that.
  await page.route('**/defects?*', async (route) => {
    const json = await (await route.fetch()).json();
    json.items.find(({ key }) => key === 'BAD-1').url = 'javascript:alert(1)';
    await route.fulfill({ json });
  });
  await page.reload();
  await expectOneLink();
  await page.unrouteAll({ behavior: 'ignoreErrors' });
});

test('looking back has its own URL, and holds across tabs', async () => {
  const { release, issues } = await quietProject(service);
  const day = issues[39].createdAt.slice(0, 10);
  const foundByThen = issues.filter(({ createdAt }) => createdAt.slice(0, 10) <= day).length;
  const page = await visit(service, release);
  await page.getByLabel('As of').fill(day);
  await figureIs(page, 'Found so far', `${foundByThen}`);
  await verdictIs(page, 'Not ready');

  await click(page, 'Defects');
  await page.reload();
  await page.getByText(`1 to ${foundByThen} of ${foundByThen}`).waitFor();
  await click(page, 'Back to now');
  await page.getByText('1 to 50 of 60').waitFor();
  await click(page, 'Older');
  await page.getByText('Fault number 1', { exact: true }).waitFor();
});

test('a version becomes a release, and a first release with few defects says that it is too early', async () => {
  const project = await service.newProject();
  const source = await service.newSource(project);
  await deliver(source, { key: 'APP-99', affectedVersions: ['2.0 beta'], createdAt: iso(service.now() - DAY) });
  const page = await visit(service, project);
  await page.getByRole('row', { name: '2.0 beta' }).getByRole('button', { name: 'Add release' }).click();
  await page.getByRole('main').getByRole('link', { name: '2.0 beta' }).click();
  await verdictIs(page, 'Insufficient evidence');
  await figureIs(page, 'Defects remaining', 'Too early to tell');
  await figureIs(page, 'Found so far', '1');
});

test('the data downloads as CSV, and the report prints without controls', async () => {
  const { release } = await quietProject(service);
  const page = await visit(service, `${release}/defects?component=Search`);
  const downloadedRows = async (name) => {
    const [download] = await Promise.all([page.waitForEvent('download'), click(page, name)]);
    return readFileSync(await download.path(), 'utf8')
      .trim()
      .split(/\r?\n/)
      .slice(1);
  };
  expect(await downloadedRows('Download the defects as CSV')).toHaveLength(15);

  await click(page, 'Report');
  const weeks = await downloadedRows('Download the weeks as CSV');
  expect(weeks.reduce((found, row) => found + Number(row.split(',')[1]), 0)).toBe(60);
  await page.emulateMedia({ media: 'print' });
  await verdictIs(page, 'Ready');
  expect(await page.getByRole('button').count()).toBe(0);
});

test('a verdict that cannot be read says so, and one that cannot be refreshed is marked', async () => {
  const { source, release } = await quietProject(service);
  const page = await visit(service, '/');
  let isBroken = true;
  await page.route('**/readiness', (route) =>
    isBroken ? route.fulfill({ status: 502, body: 'Bad gateway' }) : route.continue(),
  );
  await page.goto(release);
  await page.getByText('This could not be loaded').waitFor();

  isBroken = false;
  await page.reload();
  await verdictIs(page, 'Ready');
  isBroken = true;
  await deliver(source, { key: 'APP-99', severity: 'blocker', createdAt: iso(service.now()) });
  await page.getByText('This may be out of date').waitFor();
});
