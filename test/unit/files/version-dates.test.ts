import writeWorkbook from 'write-excel-file/node';
import { readVersionDates, type VersionReadOptions } from '../../../src/formats/tables/version-dates.js';
import { lines, readIssues, refusal } from './support.js';

const read = (content: string | Buffer, options?: VersionReadOptions) =>
  readVersionDates(Buffer.from(content), options);
const VERSIONS = [
  { name: '1.1', releaseDate: '2026-01-05' },
  { name: '1.10', releaseDate: '2026-03-25' },
];

const dateCell = (day: string) => ({ value: new Date(day), type: Date, format: 'dd/mm/yyyy' });
const workbook = (version: string | number | ReturnType<typeof dateCell>) =>
  writeWorkbook([
    ['Version', 'Released'],
    ['1.1', dateCell('2026-01-05')],
    [version, dateCell('2026-03-25')],
  ]).toBuffer();

test.each([
  lines('version,release_date', '1.1,2026-01-05', '1.10,2026-03-25'),
  lines('Our releases', '', 'Datum;Version', '05.01.2026;1.1', '25.03.2026;1.10'),
  lines('Name,Status,Start date,Release date', '1.1,Released,1/1/26,1/5/26', '1.10,Released,1/6/26,3/25/26'),
  JSON.stringify(VERSIONS.map((version) => ({ ...version, released: true }))),
  JSON.stringify(VERSIONS.map(({ name, releaseDate }) => ({ name: 'x', tagName: name, publishedAt: releaseDate }))),
])('versions and dates are read from %j', async (content) => {
  expect((await read(content)).versions).toEqual(VERSIONS);
});

test('a time falls on its day in the time zone', async () => {
  const content = lines('version,date', '1,2026-01-05T23:30:00Z', '2,2026-02-01');
  const { versions } = await read(content, { timeZone: 'Asia/Tokyo' });
  expect(versions.map(({ releaseDate }) => releaseDate)).toEqual(['2026-01-06', '2026-02-01']);
});

test('rows without a date, and repeats, are reported', async () => {
  const content = lines('version,date', 'V1,2026-01-05', 'v2,', 'v1,2026-01-05', 'v3,Unreleased');
  expect(await read(content)).toMatchObject({
    versions: [{ name: 'V1', releaseDate: '2026-01-05' }],
    ignored: [
      { row: 3, reason: 'has no date' },
      { row: 4, reason: 'repeats a version' },
      { row: 5, reason: 'has no date' },
    ],
  });
});

test.each([
  [lines('1.0,2026-01-05', '1.1,2026-02-05'), 'needs a header'],
  [lines('id,created,version', '1,2026-01-05,1.0'), 'and has "id", "created", "version"'],
  [lines('version,date', '1.0,soon'), 'row 2, column "date": "soon" is not a date'],
  [lines('version,date', '1.0,2026'), '"2026" is not a date'],
  [lines('version,date', ',2026-01-05'), 'the version is missing'],
  [lines('version,date', '1.0,01/02/2026'), 'Set dateOrder'],
  [lines('version,date', '1.1,2026-01-05', '1.1,2026-03-25'), 'has shortened 1.10'],
  [lines('version,date', '1.0,'), 'gives no version a date'],
])('%j is refused', async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

test('a workbook is read only if it has kept its versions as text', async () => {
  expect((await read(await workbook('1.10'))).versions).toEqual(VERSIONS);
  await expect(read(await workbook(1.2))).rejects.toThrow('stored as numbers');
  await expect(read(await workbook(dateCell('2026-10-01')))).rejects.toThrow('turned the version into a date');
});

test('a file of versions does not pass for defects, unless its date is mapped', async () => {
  const content = lines('version,release_date', '1.1,2026-01-05');
  expect(await refusal(content)).toContain('lists versions');
  expect(await refusal(lines('Version,Date', '1,2026-01-05', '2,2026-02-05', '3,2026-03-05'))).toContain('versions');
  expect((await readIssues(content, { mapping: { createdAt: 'release_date' } })).issues).toHaveLength(1);
});

test('bars join the versions of a defect', async () => {
  const { issues } = await readIssues(lines('created,versions', '2026-01-05,1.1|1.10', '2026-01-06,Q1 | Checkout'));
  expect(issues.map(({ affectedVersions }) => affectedVersions)).toEqual([['1.1', '1.10'], ['Q1 | Checkout']]);
});
