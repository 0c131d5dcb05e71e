// Adds up what a browser with an empty cache downloads for each page, gzipped. Run `npm run build` first.
import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

const TARGET_KB = 300;
const BUILT = new URL('../dist/web/', import.meta.url);
const assets = readdirSync(new URL('assets/', BUILT)).filter((name) => !/\.(gz|br)$/.test(name));

const read = (file) => readFileSync(new URL(file, BUILT));

/** A file and whatever it loads at once. A script's import() waits until its page is opened. */
function withImports(file, found = new Set()) {
  if (found.has(file)) return found;
  found.add(file);
  const text = read(file).toString();
  const loads = (name) =>
    file.endsWith('.js') && /\.(js|css)$/.test(name)
      ? new RegExp(`(from|import)\\s*"\\./${name}"`).test(text)
      : text.includes(name);
  for (const name of assets.filter(loads)) withImports(`assets/${name}`, found);
  return found;
}

function page(chunk) {
  return withImports(`assets/${assets.find((name) => name.startsWith(chunk))}`, withImports('index.html'));
}

const loads = {
  'Sign-in and overview': withImports('index.html'),
  'A release': page('release-page'),
  'A report': page('report-pages'),
  Settings: page('settings-page'),
  'Every file': ['index.html', ...assets.map((name) => `assets/${name}`)],
};

for (const [name, files] of Object.entries(loads)) {
  const kilobytes = [...files].reduce((sum, file) => sum + gzipSync(read(file)).length, 0) / 1000;
  console.log(`${name.padEnd(22)} ${kilobytes.toFixed(0).padStart(4)} KB (target: ${TARGET_KB})`);
  if (kilobytes > TARGET_KB) process.exitCode = 1;
}
