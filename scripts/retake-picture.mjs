// Retakes docs/images/release.png from the demo. Needs `npm run build`, and chromium on PATH.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { withService } from '../bench/support.mjs';

const RELEASE = '/projects/demo/releases/2.0';
const PICTURE = fileURLToPath(new URL('../docs/images/release.png', import.meta.url));
const WIDTH = 1360;
const MARGIN = 14;

await withService(async ({ url, token, call }) => {
  await call('/demo', {});
  const executablePath = execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
  const browser = await chromium.launch({ executablePath, args: ['--disable-background-networking'] });
  try {
    const page = await browser.newPage({ baseURL: url, viewport: { width: WIDTH, height: 900 }, colorScheme: 'light' });
    await page.request.post('/session', { data: { token }, headers: { 'x-faultcast-csrf': '1' } });
    await page.goto(RELEASE);
    const lastCard = page.locator('.card', { hasText: 'What the forecast rests on' });
    await lastCard.waitFor();
    await page.locator('.skeleton, .tone-icon.busy').first().waitFor({ state: 'detached' });
    const { y, height } = await lastCard.boundingBox();
    await page.setViewportSize({ width: WIDTH, height: Math.ceil(y + height + MARGIN) });
    await page.screenshot({ path: PICTURE });
  } finally {
    await browser.close();
  }
});
