import { deliver, eventually } from '../support/api.js';
import { fadingIssues, iso } from '../support/histories.js';
import { DAY, startService } from '../support/service.js';
import { lines } from '../unit/files/support.js';
import { click, dropFile, figure, figureIs, verdictIs, visit } from './browser.js';

/** How many days ago each version shipped. Each draws 60 reports, from ten days before then. */
const AGES = { '1.7': 800, '1.8': 600, '1.9': 400, '1.10': 200 };

let service;
beforeAll(async () => {
  service = await startService();
});

const dayOf = (daysAgo: number) => iso(service.now() - daysAgo * DAY).slice(0, 10);
const datesFile = () =>
  lines('version,release date', ...Object.entries(AGES).map(([name, age]) => `${name},${dayOf(age)}`));

async function projectWithVersions({ dated = true } = {}) {
  const project = await service.newProject();
  const issues = Object.entries(AGES).flatMap(([name, age]) =>
    fadingIssues({ start: service.now() - (age + 10) * DAY }).map((issue, index) => ({
      ...issue,
      key: `V${age}-${index + 1}`,
      severity: 'blocker',
      affectedVersions: [name],
    })),
  );
  await deliver(await service.newSource(project), issues);
  if (dated) await service.post(`${project}/versions/imports`, datesFile());
  await service.post(`${project}/releases`, { key: '1.10', scope: { affectedVersions: ['1.10'] } });
  const { analysis } = await service.freshEstimate(project, '1.10');
  return { project, release: `${project}/releases/1.10`, analysis };
}

test('a shipped release shows its escapes beside what arrived, and its verdict as of ship day', async () => {
  const { project, release, analysis } = await projectWithVersions();
  const page = await visit(service, project);
  await page.getByRole('group', { name: 'Shipped releases' }).getByRole('link', { name: '1.10' }).click();
  await verdictIs(page, 'Shipped');
  await page.getByRole('navigation', { name: 'Main' }).getByRole('img', { name: 'Shipped' }).waitFor();
  await figureIs(page, 'Escapes forecast', `${analysis.escapes.forecast.p50}`);
  await figureIs(page, 'Escapes arrived', `${analysis.escapes.arrived}`);
  await page.getByRole('img', { name: /running total of defects.* Shipped: / }).waitFor();
  expect(
    await page
      .getByRole('main')
      .getByText(/Not ready|Not met/)
      .count(),
  ).toBe(0);

  await click(page, 'See it as of ship day');
  await verdictIs(page, 'Not ready');
  expect(page.url()).toContain(`asOf=${dayOf(200)}`);
  await figureIs(page, 'Escapes', `${analysis.escapes.forecast.p50}`);

  await page.goto(`${release}/report`);
  await verdictIs(page, 'Shipped');
});

test('a new release has escapes before its first defect', async () => {
  const { project } = await projectWithVersions();
  await service.patch(`${project}/versions`, { name: '2.0', releaseDate: dayOf(-20) });
  const page = await visit(service, project);
  await page.getByRole('row', { name: '2.0' }).getByRole('button', { name: 'Add release' }).click();
  await page.getByRole('main').getByRole('link', { name: '2.0' }).click();
  await figureIs(page, 'Found so far', '0');
  await page.getByText('It has 4 other releases to go by.').waitFor();
  await page.getByRole('img', { name: /running total of defects.* Release: / }).waitFor();
  expect(Number(await figure(page, 'Escapes').first().innerText())).toBeGreaterThan(0);
});

test('a release is created with its date, as a campaign', async () => {
  const project = await service.newProject();
  const page = await visit(service, `${project}/new-release`);
  await page.getByLabel('Name', { exact: true }).fill('3.0');
  await page.getByLabel('Release date').fill(dayOf(5));
  await page.getByLabel('Test campaign').check();
  await click(page, 'Create release');
  await verdictIs(page, 'Shipped');
  expect(await service.get(`${project}/releases/3.0`)).toMatchObject({ releaseDate: dayOf(5), campaign: true });
});

test('the settings plan, ship and archive a release, and make it a campaign', async () => {
  const { release } = await projectWithVersions({ dated: false });
  const page = await visit(service, `${release}/settings`);
  const saves = async (fields) => {
    await click(page, 'Save');
    await eventually(async () => expect(await service.get(release)).toMatchObject(fields));
  };
  await page.getByLabel('Release date').fill(dayOf(-20));
  await page.getByLabel('Test campaign').check();
  await saves({ releaseDate: dayOf(-20), state: 'planned', campaign: true });

  await click(page, 'Summary');
  await page.getByText('the defects that this testing would still find').waitFor();
  await page.goto(`${release}/settings`);
  await page.getByLabel('Release date').fill(dayOf(200));
  await saves({ releaseDate: dayOf(200), state: 'shipped' });
  await eventually(async () => expect(await page.getByLabel('State').inputValue()).toBe('shipped'));

  await page.getByLabel('State').selectOption('archived');
  await saves({ archived: true, releaseDate: dayOf(200) });
});

test('a file of versions dropped on the ordinary import gives dates, which can be edited', async () => {
  const { project, release } = await projectWithVersions({ dated: false });
  const page = await visit(service, '/start/import');
  await dropFile(page, 'versions.csv', datesFile());
  await page.getByText('This file lists versions and their dates.').waitFor();
  await page.getByLabel('Project').selectOption(project.split('/').at(-1));
  await figureIs(page, 'Named by a defect', '4');
  await click(page, 'Import 4 release dates');
  await click(page, 'See the versions');
  expect(await service.get(release)).toMatchObject({ state: 'shipped', releaseDate: dayOf(200) });

  await page.getByRole('row', { name: '1.10' }).getByRole('button', { name: 'Set date' }).click();
  await page.getByRole('dialog').getByLabel('Release date').fill(dayOf(190));
  await click(page, 'Save');
  await eventually(async () => expect((await service.get(release)).releaseDate).toBe(dayOf(190)));
});

test('defects that were taken for versions can still be imported', async () => {
  const page = await visit(service, '/start/import');
  await dropFile(page, 'bugs.csv', datesFile());
  await click(page, 'Its rows are defects');
  await page.getByLabel('Date reported').selectOption('release date');
  await figureIs(page, 'Defects', '4');
});

test('the gate takes a rule on escapes', async () => {
  const { release } = await projectWithVersions();
  const page = await visit(service, `${release}/what-if`);
  const rule = page.getByRole('listitem', { name: 'Rule 2' });
  await rule.getByLabel('Kind of rule').selectOption('escapes');
  await rule.getByLabel('At most').fill('70');
  await page.getByText(/At most 70 reports .*in the first 90 days after shipping/).waitFor();
  await click(page, 'Save changes');
  await page.getByText('Saved', { exact: true }).waitFor();
  expect((await service.get(release)).gate.rules[1]).toMatchObject({ rule: 'escapes', days: 90, atMost: 70 });
});

test('the weights are on the summary and beside the models, and an estimate without them still shows', async () => {
  const { release, analysis } = await projectWithVersions();
  const page = await visit(service, release);
  await page.getByText(analysis.forecast.basis.sentence, { exact: true }).waitFor();
  const weights = await page
    .getByRole('group', { name: 'What the forecast rests on' })
    .getByText(/^\d+%$/)
    .allInnerTexts();
  expect(Math.abs(weights.reduce((sum, text) => sum + parseInt(text), 0) - 100)).toBeLessThanOrEqual(3);

  await page.route('**/estimate', async (route) => {
    const json = await (await route.fetch()).json();
    const { analysis: old } = json;
    for (const field of ['escapes', 'fitsStart']) delete old[field];
    for (const field of ['basis', 'inTestDays']) delete old.forecast[field];
    await route.fulfill({ json });
  });
  await page.reload();
  await figureIs(page, 'Found so far', '60');
  expect(await figure(page, 'Escapes forecast').count()).toBe(0);
  await click(page, 'Models');
  await page.getByRole('columnheader', { name: 'Weight' }).first().waitFor();
  await page.unrouteAll({ behavior: 'ignoreErrors' });
});
