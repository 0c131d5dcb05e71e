import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { onCleanUp } from '../support/scratch.js';

const OFFLINE_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

function findChromium() {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
  );
  const found = candidates.find((path) => existsSync(path));
  if (!found) throw new Error('The browser tests need Chromium on PATH.');
  return found;
}

let browser;
let faults = [];

beforeAll(async () => {
  browser = await chromium.launch({ executablePath: findChromium(), args: OFFLINE_FLAGS });
  onCleanUp(() => browser.close());
});

// Every test also shows that nothing was thrown, refused by the policy or asked of another host.
afterEach(async () => {
  for (const context of browser.contexts()) await context.close();
  const seen = faults;
  faults = [];
  expect(seen).toEqual([]);
});

/** A page in a fresh profile. Nobody is signed in. */
export async function newPage(api, options = {}) {
  const context = await browser.newContext({ baseURL: api.url, viewport: { width: 1280, height: 900 }, ...options });
  // This only ends a hang: it is no measure of speed.
  context.setDefaultTimeout(45_000);
  const page = await context.newPage();
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('dialog', (dialog) => faults.push(`A script opened a dialog: ${dialog.message()}`) && dialog.dismiss());
  page.on('console', (message) => /Content.Security.Policy/i.test(message.text()) && faults.push(message.text()));
  page.on('request', (request) => new URL(request.url()).origin !== api.url && faults.push(request.url()));
  return page;
}

/** Opens a path, signed in with the API's token. */
export async function visit(api, path, options = {}) {
  const page = await newPage(api, options);
  await page.request.post('/session', { data: { token: api.token }, headers: { 'x-faultcast-csrf': '1' } });
  await page.goto(path);
  return page;
}

export const click = (page, name) =>
  page
    .getByRole('button', { name, exact: true })
    .or(page.getByRole('link', { name, exact: true }))
    .click();

export const verdictIs = (page, name) =>
  page.getByRole('status', { name: 'Verdict' }).getByRole('heading', { name, exact: true }).waitFor();

/** The large number under a label, and its note. */
export const figure = (page, label) =>
  page.locator('.figures > div', { has: page.getByText(label, { exact: true }) }).locator('dd');

export const figureIs = (page, label, value) => figure(page, label).getByText(value, { exact: true }).waitFor();

export const dropFile = (page, name, text) =>
  page.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });
