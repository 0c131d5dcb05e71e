import fc from 'fast-check';
import { gzipSync, strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import writeWorkbook from 'write-excel-file/node';
import { InputError } from '../../../src/core/input-error.js';
import { layoutSchema } from '../../../src/formats/tables/options.js';
import { readDefectFile } from '../../../src/formats/tables/read-file.js';
import { at, lines, readIssues, refusal } from './support.js';

const PLAIN = lines(
  'Key,Summary,Created',
  'KT-1,"Lamp; ""big"" one",2026-01-05 09:00',
  'KT-2,Café door,2026-01-06 10:30',
);
const ISSUES = [
  { key: 'KT-1', title: 'Lamp; "big" one', createdAt: at('2026-01-05T09:00'), categorised: false },
  { key: 'KT-2', title: 'Café door', createdAt: at('2026-01-06T10:30'), categorised: false },
];
const RECORDS = ISSUES.map(({ key, title, createdAt }) => ({ key, title, created_at: new Date(createdAt) }));

describe('text', () => {
  test.each([
    ['a byte-order mark', `\ufeff${PLAIN}`],
    ['UTF-16 with tabs', iconv.encode(PLAIN.replaceAll(',', '\t'), 'utf-16le', { addBOM: true })],
    ['UTF-16 with no mark', iconv.encode(PLAIN, 'utf-16be')],
    ['Windows-1252', iconv.encode(PLAIN, 'windows-1252')],
    ['accents as macOS stores them', PLAIN.normalize('NFD')],
    ['a NUL', PLAIN.replace('door', 'door\0')],
    ['Windows line ends', PLAIN.replaceAll('\n', '\r\n')],
    ['old Mac line ends', PLAIN.replaceAll('\n', '\r')],
    ['mixed line ends', PLAIN.replace('\n', '\r\n')],
    ['semicolons', PLAIN.replaceAll(',', ';')],
    ['a sep= line', `sep=|\n${PLAIN.replaceAll(',', '|')}`],
    ['spaces around cells', PLAIN.replaceAll(',', ' , ')],
    ['a separator at the end of each row', PLAIN.replaceAll('\n', ',\n')],
    ['rows of bare separators', `${PLAIN},,\n,,\n \n`],
    ['a title and export details', `[Home] Bugs; all of them\nCreated,2026-02-01\nProject,Home\n\n${PLAIN}`],
    ['a footer', `${PLAIN}\nGenerated at Mon Feb 02 10:00:00 UTC 2026\n`],
    ['a Markdown table', PLAIN.replaceAll(',', '|').replace('\n', '\n---|---|---\n')],
    ['a code fence', `\`\`\`csv\n${PLAIN}\`\`\`\n`],
    ['JSON', JSON.stringify(RECORDS, null, 2)],
    ['JSON Lines', lines(...RECORDS.map((record) => JSON.stringify(record)))],
  ])('reads the same with %s', async (_, content) => {
    const { issues, layout } = await readIssues(content);
    expect(issues).toEqual(ISSUES);
    expect(layoutSchema.parse(layout)).toEqual(layout);
  });

  test.each([
    ['windows-1250', 'Błąd', 'Lampa'],
    ['windows-1251', 'Bug', 'Лампа мигает'],
    ['koi8-r', 'Ошибка', 'Лампа'],
    ['cp866', 'Ошибка', 'Лампа'],
    ['shift_jis', 'Bug', '表示が崩れる'],
    ['gb18030', 'Bug', '登录失败'],
    ['big5', 'Bug', '無法登入系統'],
    ['euc-kr', 'Bug', '로그인 실패'],
    ['windows-1252', 'Bug', 'Tür schließt nicht – „später“'],
  ])('is recognised as %s, and says so', async (encoding, type, title) => {
    const { issues, layout } = await readIssues(
      iconv.encode(lines('type,title,created', `${type},${title},2026-01-05`), encoding),
    );
    expect(issues).toMatchObject([{ type, title }]);
    expect(layout).toMatchObject({ encoding, notes: [expect.stringContaining('--encoding')] });
  });

  test('takes the encoding that it is told', async () => {
    const content = iconv.encode(lines('title,created', 'Λάμπα,2026-01-05'), 'windows-1253');
    expect((await readIssues(content, { encoding: 'windows-1253' })).issues[0].title).toBe('Λάμπα');
    expect(await refusal(content, { encoding: 'klingon' })).toContain('encoding: "klingon" is not known');
  });

  test('numbers rows as a spreadsheet does', async () => {
    const { rows } = await readIssues(
      lines('Bugs', '', 'title,created', '"two\nlines",2026-01-05', '', 'Door,2026-01-06'),
    );
    expect(rows.map(({ row }) => row)).toEqual([4, 6]);
  });

  test('may have a stray quote that hides nothing', async () => {
    const { issues } = await readIssues(lines('title,created', '5" screen,2026-01-05', '"Save" fails,2026-01-06'));
    expect(issues.map(({ title }) => title)).toEqual(['5" screen', '"Save" fails']);
  });

  test.each([
    [
      lines('created,title', '2026-01-05,"Lamp', '2026-01-06,Door', '2026-01-07,"Bell"'),
      'row 2: has unbalanced quotes',
    ],
    [lines('created,title', '2026-01-05,Lamp', '2026-01-06,"Door'), 'row 3: has unbalanced quotes'],
    [lines('title,created', 'Lamp, big,2026-01-05'), 'row 2: has 3 cells, but the header has 2'],
    [lines('id,title,created', '"1,Lamp,2026-01-05"'), 'row 2: is wrapped whole in quotes'],
    ['[{"created": "2026-01-05"}, {"crea', 'not valid JSON'],
    [lines('{"created": "2026-01-05"}', '', '{"crea'), 'row 3: is not valid JSON'],
    ['[]', 'lists no issues'],
    [' \n', 'The file is empty'],
    ['<!DOCTYPE html><html>Sign in', 'HTML or XML'],
    [Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'old .xls'],
    [Buffer.from(gzipSync(strToU8(PLAIN))), 'gzip'],
    [Buffer.from(zipSync({ 'bugs.csv': strToU8(PLAIN) })), 'zip archive but no xlsx'],
    [Buffer.from('89504e470d0a1a0a0000000d49484452000001', 'hex'), 'not text'],
    ['created\n' + '2026-01-05\n'.repeat(500_100), 'more than 500,000 rows'],
  ])('is refused with its cause (%#)', async (content, cause) => expect(await refusal(content)).toContain(cause));

  test('never fails with anything but an InputError, however it is damaged', async () => {
    const samples = [PLAIN, JSON.stringify(RECORDS), lines('T,FC', '1,2', '2,1'), lines('date,count', '1/13/2026,2')];
    const damage = fc.constantFrom(...'",;\t\n\r{}[]:/.-09 é\0', '__proto__', 'null', '');
    const edits = fc.array(fc.tuple(fc.nat(150), fc.nat(12), damage), { maxLength: 4 });
    const property = fc.asyncProperty(fc.constantFrom(...samples), edits, async (sample, changes) => {
      const text = changes.reduce(
        (before, [from, length, by]) => before.slice(0, from) + by + before.slice(from + length),
        sample,
      );
      const outcome = await readDefectFile(Buffer.from(text)).catch((error) => error);
      if (outcome instanceof InputError) return;
      expect(outcome).toHaveProperty('layout');
      expect((outcome.rows ?? []).filter(({ issue }) => !Number.isFinite(issue.createdAt))).toEqual([]);
    });
    await fc.assert(property, { numRuns: 500, seed: 1 });
  });
});

describe('xlsx', () => {
  const date = (time) => ({ value: new Date(at(time)), format: 'dd/mm/yyyy hh:mm' });
  const workbook = (sheets) =>
    writeWorkbook(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();
  const bugs = [
    ['Bugs'],
    [],
    ['Key', 'Summary', 'Created'],
    ['KT-1', 'Lamp; "big" one', date('2026-01-05T09:00')],
    ['KT-2', 'Café door', '2026-01-06 10:30'],
  ];

  test('is read from the first sheet that holds data, or from the one chosen', async () => {
    const content = await workbook({ Cover: [['Report']], Bugs: bugs, Old: [['Created'], [date('2020-01-01T00:00')]] });
    const { issues, rows, layout } = await readIssues(content);
    expect(issues).toEqual(ISSUES);
    expect(rows[0].row).toBe(4);
    expect(layout).toMatchObject({
      sheet: 'Bugs',
      sheets: ['Cover', 'Bugs', 'Old'],
      notes: [expect.stringContaining('--sheet')],
    });
    for (const sheet of ['old', '3']) expect((await readIssues(content, { sheet })).layout.sheet).toBe('Old');
    expect(await refusal(content, { sheet: 'New' })).toContain('The sheets are "Cover", "Bugs", "Old"');
  });

  test("has its date cells in the project's zone", async () => {
    const { issues } = await readIssues(await workbook({ Bugs: bugs }), { timeZone: 'Asia/Tokyo' });
    expect(issues[0].createdAt).toBe(at('2026-01-05T00:00'));
  });

  test('is refused where the spreadsheet swapped the days that it could', async () => {
    const content = await workbook({ Bugs: [['Created'], [date('2026-03-04T00:00')], ['25/04/2026']] });
    expect(await refusal(content)).toContain('swapped day and month');
  });

  test('keeps a number with three decimals apart from text with a thousands point', async () => {
    const { history } = await readDefectFile(await workbook({ Times: [['interval'], [1.146]] }));
    expect(history.intervals).toEqual([1.146]);
    expect(await refusal(await workbook({ Times: [['interval'], ['1.146']] }))).toContain('--decimal');
  });

  test('is measured to its last cell, however long the sheet', async () => {
    const rows = Array.from({ length: 4000 }, () => [date('2026-01-05T09:00')]);
    const parts = unzipSync(await workbook({ Bugs: [['Created'], ...rows] }));
    const sheet = 'xl/worksheets/sheet1.xml';
    const farCell = strToU8(strFromU8(parts[sheet]).replace('r="A4001"', 'r="XFD4001"'));
    expect(await refusal(Buffer.from(zipSync({ ...parts, [sheet]: farCell })))).toContain('spans more than');
  });

  test('is refused when cut short, or before it is unpacked to a huge size', async () => {
    const content = await workbook({ Bugs: bugs });
    expect(await refusal(content.subarray(0, 900))).toContain('damaged xlsx');

    const parts = unzipSync(content);
    const sheet = 'xl/worksheets/sheet1.xml';
    const farCell = strToU8(strFromU8(parts[sheet]).replace('r="C5"', 'r="XFD1000000"'));
    expect(await refusal(Buffer.from(zipSync({ ...parts, [sheet]: farCell })))).toContain('spans more than');

    // A stored part of 2 MB, relabelled as deflated from 1 GB, costs the test no packing.
    const huge = Buffer.from(zipSync({ ...parts, 'xl/huge.xml': new Uint8Array(2 ** 21) }, { level: 0 }));
    const entry = huge.lastIndexOf('PK\x01\x02');
    huge.writeUInt16LE(8, entry + 10);
    huge.writeUInt32LE(2 ** 30, entry + 24);
    expect(await refusal(huge)).toContain('unpacks to more than 400 MB');
  });
});
