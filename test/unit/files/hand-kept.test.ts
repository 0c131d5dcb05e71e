import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import writeWorkbook from 'write-excel-file/node';
import { at, lines, readIssues, refusal } from './support.js';

const first = async (...rows: string[]) => (await readIssues(lines(...rows))).issues[0];

describe('a time of day in a column of its own', () => {
  test.each([
    ['ID,Date,Time', '1,2026-03-25,14:05'],
    ['Time,Date', '2:05 PM,25/03/2026'],
    ['Datum;Uhrzeit', '25.03.2026;14:05 Uhr'],
    ['発生日,内容,発生時刻', '2026/3/25,x,14時05分'],
    ['Date Found,Creation Time', '2026-03-25,14:05'],
    ['Date,Time (UTC+2)', '2026-03-25,16:05'],
    ['Date,Time', '2026-03-25T00:00:00,1899-12-30T14:05:00'],
    ['Date,Time', '2026-03-25 14:05,09:00'],
  ])('joins its date under %s', async (header, row) => {
    expect((await first(header, row)).createdAt).toBe(at('2026-03-25T14:05'));
  });

  test('goes to the date that it names, and may be empty', async () => {
    const { issues, layout } = await readIssues(
      lines('Opened,Closed,Time closed,Time opened', '2026-03-25,2026-03-26,09:30,14:05', '2026-03-27,,,'),
    );
    expect(issues).toMatchObject([
      { createdAt: at('2026-03-25T14:05'), resolvedAt: at('2026-03-26T09:30') },
      { createdAt: at('2026-03-27T00:00'), resolvedAt: null },
    ]);
    expect(layout.notes).toContain('Dates in "Opened" that have no time of day take it from "Time opened".');
  });

  test('is not a time spent', async () => {
    expect((await first('ID,Date,Time spent', '1,2026-03-25,1:30')).createdAt).toBe(at('2026-03-25T00:00'));
  });

  test('is passed over, with a note, if it holds something else too', async () => {
    const { issues, layout } = await readIssues(lines('ID,Date,Time', '1,2026-03-25,14:05', '2,2026-03-26,noonish'));
    expect(issues[0].createdAt).toBe(at('2026-03-25T00:00'));
    expect(layout.notes).toEqual(['The column "Time" was not read, because "noonish" is no time of day.']);
  });
});

test.each([
  ...['202603251400', '20260325140000', '25.3.2026 14.00', '25-MAR-26 02.00.00.000000 PM', 'March 25th, 2026 at 2pm'],
  ...['25/03/2026 14 h 00', '2026-03-25 14:00 (UTC)', 'Wed Mar 25 15:00:00 2026 +0100', '3/25/2026 2 PM'],
  ...['2026-03-25T15:00:00+01:00[Europe/Paris]', 'Mittwoch, 25.03.26 14:00'],
])('reads %s', async (text) => {
  expect((await first('ID,Date', `1,"${text}"`)).createdAt).toBe(at('2026-03-25T14:00'));
});

test.each([
  ['Created (PST)', '2026-04-03 06:00'],
  ['Created (UTC+05:30)', '2026-04-03 19:30'],
  ['Date (DD/MM/YYYY)', '03/04/2026 14:00'],
  ['Date (mm/dd/yy)', '04/03/26 14:00'],
])('believes the header %s', async (header, text) => {
  expect((await first(`ID,${header}`, `1,${text}`)).createdAt).toBe(at('2026-04-03T14:00'));
});

test('does not take versions or people for dates', async () => {
  expect(await first('Found,Fixed,Date', '1.2.10,1.2.11,2026-03-25')).toEqual({
    createdAt: at('2026-03-25T00:00'),
    affectedVersions: ['1.2.10'],
    fixVersions: ['1.2.11'],
    categorised: false,
  });
  expect((await first('Reported,Date', 'Anna,2026-03-25')).createdAt).toBe(at('2026-03-25T00:00'));
  expect(await refusal(lines('ID,Found', '1,1.2.10'))).toContain('no column with the creation date');
});

test('takes the first line of a description for a missing title', async () => {
  expect((await first('Date,Description', '2026-03-25,"Crash on save\nSteps: none"')).title).toBe('Crash on save');
  expect((await first('Date,Description,Title', '2026-03-25,Long,Short')).title).toBe('Short');
});

test.each([
  ['Closed - Duplicate', 'closed', 'resolution is Duplicate'],
  ['Closed (not a bug)', 'closed', 'resolution is not a bug'],
  ['RESOLVED INVALID', 'closed', 'resolution is INVALID'],
  ['5 - Closed', 'closed', null],
  ['Open: duplicate?', 'open', null],
  ['Not fixed', 'open', null],
])('reads the status %s', async (status, state, reason) => {
  const { issues, leftOut } = await readIssues(lines('Date,Status', `2026-03-25,${status}`));
  expect([issues[0].state, leftOut[0]]).toEqual([state, reason]);
});

test.each([
  ['types that may be kinds of bug', ['Date,Type', '2026-03-25,UI', '2026-03-26,Performance'], '--map type='],
  ['counts by severity', ['Date,Severity,Count', '2026-03-25,High,3'], 'mapping.count'],
])('points out %s', async (_, rows, advice) => {
  expect((await readIssues(lines(...rows))).layout.notes).toEqual([expect.stringContaining(advice)]);
});

test('says how to write intervals that are given as hours and minutes', async () => {
  expect(await refusal(lines('interval', '1:30', '2:45'))).toContain('such as 1.5 for 1:30');
});

describe('a workbook', () => {
  async function edited(rows, part: string, edit: (xml: string) => string) {
    const parts = unzipSync(await writeWorkbook(rows, { dateFormat: 'yyyy-mm-dd' }).toBuffer());
    return Buffer.from(zipSync({ ...parts, [part]: strToU8(edit(strFromU8(parts[part]))) }));
  }

  test('may count its days from 1904, as LibreOffice marks it', async () => {
    const workbook = await edited([['Date'], [new Date('2022-03-24')]], 'xl/workbook.xml', (xml) =>
      xml.replace(/<workbookPr[^>]*>|(?=<sheets>)/, '<workbookPr date1904="true"/>'),
    );
    expect((await readIssues(workbook)).issues[0].createdAt).toBe(at('2026-03-25T00:00'));
  });

  test('may store dates and times as ISO 8601 text', async () => {
    const workbook = await edited(
      [
        ['Date', 'Time', 'Closed'],
        [111, 222, 333],
      ],
      'xl/worksheets/sheet1.xml',
      (xml) =>
        [
          ['111', '2026-03-25'],
          ['222', '14:05:00'],
          ['333', '2026-03-26T09:00:00'],
        ].reduce((cells, [number, text]) => cells.replace(`><v>${number}<`, ` t="d"><v>${text}<`), xml),
    );
    expect((await readIssues(workbook)).issues).toMatchObject([
      { createdAt: at('2026-03-25T14:05'), resolvedAt: at('2026-03-26T09:00') },
    ]);
  });
});
