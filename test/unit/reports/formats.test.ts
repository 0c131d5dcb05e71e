import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { formatReportValue, releasesInReport, runReport } from '../../../src/core/reports/index.js';
import { REPORT_KINDS } from '../../../src/core/reports/kinds.js';
import { scaleFor } from '../../../src/formats/reports/axis.js';
import { chartFigure } from '../../../src/formats/reports/chart-svg.js';
import { reportHtml } from '../../../src/formats/reports/html.js';
import { decodeDocument, parseDocument } from '../../../src/formats/reports/read-document.js';
import { expectClose, range, rate, run } from './support.js';

const DOCS = join(__dirname, '../../../docs');
const examples = readdirSync(join(DOCS, 'examples')).filter((name) => name.endsWith('.yaml'));
const read = (bytes) => parseDocument(decodeDocument(Buffer.from(bytes)));

describe('examples', () => {
  test.each(examples)('%s gives a titled report with figures', (name) => {
    const document = read(readFileSync(join(DOCS, 'examples', name)));
    const releases = releasesInReport(document).map((release) => ({ ...release, defectsPerDay: 0.5 }));
    const report = runReport(document, { releases });
    expect(name).toMatch(new RegExp(`^${report.kind}[.-]`));
    expect(document).toHaveProperty('title', report.presentation.title);
    expect(report.presentation.figures.some(({ value }) => typeof value === 'number')).toBe(true);
    expect(reportHtml(report)).not.toMatch(/NaN|undefined|Infinity/);
  });

  test.each(REPORT_KINDS)('$name has an example and a JSON schema', ({ name, schema }) => {
    expect(examples.map((file) => read(readFileSync(join(DOCS, 'examples', file))))).toContainEqual(
      expect.objectContaining({ kind: name }),
    );
    expect(JSON.stringify(z.toJSONSchema(schema, { io: 'input' }))).toContain('timeUnit');
  });
});

describe('reading', () => {
  const expected = { kind: 'system', title: 'Kühlung', rate: 1e-5 };
  const yaml = 'kind: system\r\ntitle: Kühlung\r\nrate: 1e-5\r\n';

  test.each([
    ['YAML', yaml],
    ['YAML between separators', `---\n${yaml}---\n`],
    ['JSON with tabs and a byte-order mark', `\ufeff${JSON.stringify(expected, null, '\t')}`],
    ['UTF-16', Buffer.from(`\ufeff${yaml}`, 'utf16le')],
  ])('%s', (_, bytes) => expect(read(bytes)).toEqual(expected));

  test('names can be numbers, and keep their leading zeros', () => {
    const components = 'components: { 0: { reliability: 0.5 }, 1: { reliability: 0.9 }, 01: { reliability: 0.8 } }';
    const reliabilityOf = (structure) => run(read(`kind: system\n${components}\nstructure: ${structure}`)).reliability;
    const structures = ['01', '{ series: [1, 01] }', '{ atLeast: 1, of: [1, 01], voter: 0 }', '{ pathSets: [[0, 1]] }'];
    expectClose(structures.map(reliabilityOf), [0.8, 0.72, 0.49, 0.45]);
    expect(() => reliabilityOf('{ series: [1.10] }')).toThrow('structure.series[0]: must be a name (in quotes');
    expect(run(read('kind: prediction\nparts: [{ name: 7400, rate: 1 }]')).parts[0].name).toBe('7400');
  });

  test('anchors and merges', () => {
    expect(read('a: &unit { x: 1, y: 2 }\nb: { <<: *unit, y: 3 }')).toEqual({ a: { x: 1, y: 2 }, b: { x: 1, y: 3 } });
  });

  const multiplying = range(9).map((level) => `a${level + 1}: &a${level + 1} [${Array(9).fill(`*a${level}`).join()}]`);
  test.each([
    ['', 'The document is empty'],
    ['a: 1\n---\nb: 2', 'There are 2 documents'],
    ['a: 1\na: 2', 'line 2: this key is given twice'],
    ['{"a": 1, "a": 2}', 'line 1: this key is given twice'],
    ['a: 1\nb: [1, 2\nc: 3', 'line 3: is not valid YAML or JSON'],
    ['a: !!js/function f', 'line 1: is not valid'],
    ['a: *missing', 'not valid YAML'],
    ['a: &loop [*loop]', 'nested more than 64'],
    ['['.repeat(20_000) + ']'.repeat(20_000), 'nested more than 64'],
    [['a0: &a0 [1]', ...multiplying].join('\n'), 'repeated more than 2000 times'],
    ['__proto__: { a: 1 }', 'this name is reserved'],
    [Buffer.from('title: Kühlung', 'latin1'), 'not UTF-8'],
    ['#'.repeat(3e6), 'at most 2 MB'],
  ])('refusal %#', (bytes, message) => expect(() => read(bytes)).toThrow(message));
});

test('long tick labels stay inside the chart, and clear of each other and of the title', () => {
  const points = [
    [1000.0001, 1],
    [1000.0006, 1 - 1.25e-10],
  ];
  const { text } = chartFigure({ title: 't', x: { label: 'x' }, y: { label: 'y' }, series: [{ name: 's', points }] });
  const digitWidth = 0.636 * 12;
  const labels = (anchor) =>
    [...text.matchAll(new RegExp(`<text x="([\\d.]+)" y="[\\d.]+" text-anchor="${anchor}">([\\d.]+)<`, 'g'))].map(
      ([, x, label]) => [Number(x), label.length * digitWidth],
    );
  const edges = [0, ...labels('middle').flatMap(([x, width]) => [x - width / 2, x + width / 2]), 440];
  expect(edges.length).toBeGreaterThan(4);
  expect(edges).toEqual(edges.toSorted((a, b) => a - b));
  expect(labels('end').map(([x, width]) => x - width > 20)).toEqual([true, true, true, true]);
});

test('the text of a document stays text on the page', () => {
  const text = '"><script>x</script>';
  const page = reportHtml(
    runReport({
      kind: 'system',
      title: text,
      description: text,
      missionTime: 1,
      components: { [text]: rate(1), [`${text}unused`]: rate(1) },
      subsystems: { [`${text}group`]: { parallel: [text, text] } },
      structure: `${text}group`,
    }),
  );
  expect(page).not.toContain('<script');
  expect(page).toContain('&quot;&gt;&lt;script&gt;');
});

test.each([
  [0.999999876543, '0.999999877'],
  [0.82530687, '0.82531'],
  [1e-24, '1e-24'],
  [2030000.4, '2,030,000'],
  [0, '0'],
  [1, '1'],
  [null, 'n/a'],
])('%s is shown as %s', (value, text) => expect(formatReportValue(value)).toBe(text));

test.each([
  ['linear', [0.9982, 1], '0.998 0.9985 0.999 0.9995 1'],
  ['linear', [0, 0], '-1 -0.5 0 0.5 1'],
  ['log', [1200, 12_000], '1000 2000 5000 10000 20000'],
  ['log', [1e-322, 0.5], '1e-325 1e-260 1e-195 1e-130 1e-65 1'],
] as const)('a %s axis over %j', (scale, values, labels) => {
  expect(
    scaleFor({ label: '', scale }, [...values])
      .ticks.map(({ label }) => label)
      .join(' '),
  ).toBe(labels);
});
