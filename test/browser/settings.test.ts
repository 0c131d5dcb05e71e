import { csvOf, fadingIssues } from '../support/histories.js';
import { serveOnLoopback } from '../support/loopback.js';
import { startService } from '../support/service.js';
import { startMockTracker } from '../support/trackers/mock-tracker.js';
import { someBugs, syncedSource } from '../support/trackers/synced-source.js';
import { click, visit } from './browser.js';

let service;
beforeAll(async () => {
  service = await startService();
});

test('defect rules apply to what is stored, and an import can be undone', async () => {
  const project = await service.newProject();
  const rows = fadingIssues({ count: 20 }).map((issue, index) => ({ ...issue, type: index < 5 ? 'Chore' : 'Bug' }));
  await service.post(`${project}/imports`, csvOf(rows));
  const defects = async () => (await service.get(`${project}/defects`)).total;
  expect(await defects()).toBe(15);

  const page = await visit(service, `${project}/settings/rules`);
  await page.getByLabel('Types to count').fill('Chore');
  await page.keyboard.press('Enter');
  await click(page, 'Save and apply');
  await page.getByText('Applied to every stored issue').waitFor();
  expect(await defects()).toBe(20);
  await click(page, 'Remove Chore');
  await page.getByText('Applied to every stored issue').waitFor({ state: 'detached' });

  await click(page, 'Imports');
  await click(page, 'Undo');
  await click(page.getByRole('dialog'), 'Undo');
  await page.getByText('No file imported').waitFor();
  expect(await defects()).toBe(0);
});

test('a token is issued by keyboard alone', async () => {
  const page = await visit(service, '/tokens');
  const opener = page.getByRole('button', { name: 'New token' });
  await opener.press('Enter');
  await page.keyboard.type('Pipeline');
  await page.keyboard.press('Enter');
  const token = await page.getByRole('dialog').locator('code').innerText();
  expect((await service.withToken(token).request('GET', '/projects')).status).toBe(200);
  await page.keyboard.press('Escape');
  await opener.and(page.locator(':focus')).waitFor();
  await page.getByRole('row', { name: 'Pipeline Read' }).waitFor();
});

test('a report is checked as it is typed, drawn, and saved', async () => {
  const page = await visit(service, '/reports/new/system');
  const document = (reliability) => `kind: system
title: Two pumps
missionTime: 100
components: { '<b>pump</b>': { reliability: ${reliability} }, spare: { reliability: 0.8 } }
structure: { parallel: ['<b>pump</b>', spare] }`;
  const editor = page.getByRole('textbox', { name: 'Document' });
  await editor.fill(document(9));
  expect(await page.getByRole('alert').innerText()).toContain('reliability');

  await editor.fill(document(0.9));
  await page.getByRole('group', { name: 'Block diagram' }).locator('text', { hasText: '<b>pump</b>' }).waitFor();
  await click(page, 'Save report');
  await page.getByRole('heading', { name: 'Two pumps' }).waitFor();
  expect(await page.locator('.figures .value').allInnerTexts()).toContain('0.98');
  expect(await page.locator('main b').count()).toBe(0);
});

test('a sync shows a wrong credential, and then fetches the history', async () => {
  const tracker = await startMockTracker('github', someBugs(45));
  const project = await service.newProject();
  const { id } = await service.newSource(project, 'github');
  const page = await visit(service, `${project}/settings/sources/${id}`);
  await page.getByLabel('Repository').fill(tracker.settings.remoteProject);
  await page.getByLabel('Address').fill(tracker.origin);
  await page.getByLabel('Access token').fill('expired');
  await click(page, 'Fetch the history');
  await page.getByRole('alert').getByText('refused the credential').waitFor();

  await page.getByText('Sync settings').click();
  await page.getByLabel('Access token').fill(tracker.credential);
  await page.keyboard.press('Enter');
  await page.getByText('Up to date').waitFor();
  expect((await service.get(`${project}/defects`)).total).toBe(45);
});

test('a large loss of issues can be confirmed, and no other error offers that', async () => {
  const synced = await syncedSource(service, 'github', someBugs(45));
  await synced.sync();
  synced.mock.intercept = () => ({ status: 422, body: { message: 'confirmDeletions' } });
  await synced.run();
  const page = await visit(service, `${synced.project}/settings/sources/${synced.source.id}`);
  await page.getByRole('alert').getByText('confirmDeletions').waitFor();
  expect(await page.getByRole('button', { name: 'Confirm the deletions' }).count()).toBe(0);

  synced.mock.intercept = null;
  synced.mock.bugs.length = 30;
  await click(page, 'Look for deletions');
  await click(page, 'Confirm the deletions');
  await page.getByRole('dialog').getByText('15 issues').waitFor();
  await click(page.getByRole('dialog'), 'Confirm the deletions');
  await page.getByText('Up to date').waitFor();
  expect(await synced.total()).toBe(30);
});

test('a new channel is sent a test, and keeps its address when it is edited', async () => {
  const paths = [];
  const origin = await serveOnLoopback((request, response) => paths.push(request.url) && response.end());
  const page = await visit(service, `${await service.newProject()}/settings/notifications`);
  await click(page, 'Add a channel');
  await page.getByLabel('Address').fill(`${origin}/releases`);
  await click(page, 'Add');
  await page.getByText('Nothing has been sent yet').waitFor();
  await click(page, 'Edit');
  await page.getByLabel('Minutes that a change must last').fill('0');
  await click(page, 'Save');
  await page.getByText('at each change').waitFor();
  await click(page, 'Send a test');
  await page.getByText('Delivered').waitFor();
  expect(paths).toEqual(['/releases']);
});
