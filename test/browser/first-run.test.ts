import { deliverGithub } from '../support/api.js';
import { csvOf, fadingIssues, githubEvent } from '../support/histories.js';
import { ADMIN_TOKEN, startService } from '../support/service.js';
import { click, dropFile, figure, figureIs, newPage, visit } from './browser.js';

let service;
beforeAll(async () => {
  service = await startService();
});

test('an empty install goes from sign-in to an estimate with one file', async () => {
  const page = await newPage(service);
  await page.goto('/');
  await page.getByLabel('Token').fill('not-the-token');
  await click(page, 'Sign in');
  expect(await page.getByRole('alert').innerText()).toMatch(/not known/);
  await page.getByLabel('Token').fill(ADMIN_TOKEN);
  await page.keyboard.press('Enter');

  await page.getByRole('link', { name: /Import a file/ }).click();
  const rows = fadingIssues({ count: 80 }).map((issue, index) => ({ ...issue, type: index % 8 ? 'Bug' : 'Story' }));
  await dropFile(page, 'Web shop.csv', csvOf(rows));
  await figureIs(page, 'Left out', '10');
  expect((await service.get('/projects')).items).toEqual([]);
  await click(page, 'Import 70 defects');
  await click(page, 'See the estimate');

  await figureIs(page, 'Found so far', '70');
  const { next } = (await service.freshEstimate('/projects/web-shop')).analysis.forecast;
  expect(await figure(page, 'In the next 90 days').allInnerTexts()).toEqual([
    `${next.p50}`,
    `90% range: ${next.p05} to ${next.p95}`,
  ]);
  await page
    .getByRole('img', { name: /running total of defects: 70/ })
    .locator('svg')
    .waitFor();

  expect(await page.context().cookies()).toMatchObject([{ httpOnly: true, sameSite: 'Strict' }]);
  expect(await page.evaluate('JSON.stringify([localStorage, sessionStorage])')).not.toContain(ADMIN_TOKEN);
});

test('a file that is refused can be put right on the page', async () => {
  const project = await service.newProject({ key: 'by-hand' });
  const page = await visit(service, '/start/import?project=by-hand');
  await dropFile(page, 'log.csv', 'Summary,Alpha,Beta\nOne,01/02/2025,05/06/2025\nTwo,03/04/2025,07/08/2025\n');
  await page.getByRole('alert').waitFor();
  await page.getByLabel('Date reported').selectOption('Alpha');
  await page
    .getByRole('alert')
    .getByText(/day-first/)
    .waitFor();
  await page.getByLabel('Order of dates').selectOption('day-first');
  await click(page, 'Import 2 defects');
  await page.getByText('Imported 2 defects').waitFor();
  const { items } = await service.get(`${project}/defects`);
  expect(items.map(({ foundAt }) => foundAt.slice(0, 10))).toEqual(['2025-04-03', '2025-02-01']);
});

test('a failed import is tried again in the project that was made for it', async () => {
  const page = await visit(service, '/start/import');
  await dropFile(page, 'Draft.csv', csvOf(fadingIssues()));
  await page.route('**/imports?fileName=*', (route) => route.fulfill({ status: 502 }), { times: 1 });
  await click(page, 'Import 60 defects');
  await page.getByRole('alert').waitFor();
  await click(page, 'Import 60 defects');
  await page.getByText('Imported 60 defects').waitFor();
  const { items } = await service.get('/projects');
  expect(items.map(({ key }) => key).filter((key) => key.startsWith('draft'))).toEqual(['draft']);
});

test('connecting a tracker shows its secret once, and its first event as it arrives', async () => {
  const page = await visit(service, '/start/connect');
  await page.getByLabel('Project name').fill('Acme app');
  await page.getByLabel('GitHub').check();
  await click(page, 'Continue');
  const copied = (name) => page.getByRole('group', { name }).locator('code').innerText();
  const source = { webhookUrl: await copied('Webhook URL'), secret: await copied('Secret') };
  await page.getByText('Waiting for the first event').waitFor();

  await deliverGithub({ ...source, secret: 'mistyped' }, githubEvent('opened'));
  await page.getByText('An event arrived, but was rejected').waitFor();
  await deliverGithub(source, githubEvent('opened'));
  await page.getByText('First event received').waitFor();

  await page.reload();
  await copied('Webhook URL');
  expect(await page.content()).not.toContain(source.secret);
});

test('a link survives signing in, and a revoked token is signed out', async () => {
  const project = await service.newProject();
  const { id, token } = await service.post('/tokens', { name: 'visitor' });
  const page = await newPage(service);
  await page.goto(`${project}/releases/all`);
  await page.getByLabel('Token').fill(token);
  await click(page, 'Sign in');
  await page.getByText('No defects yet').waitFor();
  expect(await page.getByRole('button', { name: 'Record a decision' }).count()).toBe(0);

  await service.delete(`/tokens/${id}`);
  // Coming back to the tab makes the page ask again.
  await page.evaluate('document.dispatchEvent(new Event("visibilitychange"))');
  await page.getByRole('button', { name: 'Sign in' }).waitFor();
});

test('the demo loads with one click, and says that it is simulated', async () => {
  const page = await visit(service, '/start');
  await page.getByRole('button', { name: /Load the demo/ }).click();
  await page.getByRole('heading', { name: /simulated/ }).waitFor();
  for (const verdict of ['Ready', 'Not ready', 'Insufficient evidence']) {
    await page.getByRole('table').getByText(verdict, { exact: true }).first().waitFor();
  }
});
