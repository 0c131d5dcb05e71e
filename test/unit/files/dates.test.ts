import { DateTime } from 'luxon';
import { wallClockIn } from '../../../src/formats/dates/wall-clock.js';
import { at, lines, readIssues, refusal } from './support.js';

const file = (...dates) => lines('id,created', ...dates.map((date, index) => `${index + 1},"${date}"`));
const created = async (content, options = {}) =>
  (await readIssues(content, options)).issues.map(({ createdAt }) => new Date(createdAt).toISOString().slice(0, 16));

test.each([
  ...['2026-03-25T14:05:00Z', '2026-03-25 14:05', '2026-03-25t14:05:00.1234567z', '2026-03-25T19:35:00+05:30'],
  ...['2026-03-25 06:05:00.000-0800', '2026-03-25 15:05:00 +01', '2026-03-25 14:05:00 UTC', '2026-03-25 15:05 CET'],
  ...[
    '2026/3/25 14:05',
    '25/Mar/26 2:05 PM',
    '25-MAR-2026 14:05',
    'March 25th, 2026 at 2:05pm',
    '3/25/2026 2:05:00 PM',
  ],
  ...['Wed Mar 25 2026 15:05:00 GMT+0100 (Central European Standard Time)', 'Wed, 25 Mar 2026 14:05:00 GMT'],
  ...['Wed Mar 25 14:05:00 UTC 2026', 'Wed Mar 25 14:05:00 2026', 'Mar 25, 2026, 2:05\u202fPM', '25.03.26 14:05'],
  ...['25. März 2026 um 14:05 Uhr', '25/Mrz/26 14:05', 'mer. 25 mars 2026 à 14h05', '25 de marzo de 2026, 2:05 p. m.'],
  ...['quarta-feira, 25 de março de 2026 às 14:05', '25 marca 2026 r. 14:05', '25 марта 2026 г., 14:05'],
  ...[
    '2026年3月25日 14時05分',
    '2026/03/25(水) 14:05',
    '25/3月/26 2:05 午後',
    '25/三月/26 2:05 下午',
    '2026年3月25日 下午2:05',
  ],
  ...['２０２６/０３/２５ １４:０５', '46106.5868055556', '1774447500', '1774447500000', '20260325T140500Z'],
])('reads %s', async (text) => expect(await created(file(text))).toEqual(['2026-03-25T14:05']));

test.each([
  ['01/Jan/26 12:05 AM', '2026-01-01T00:05'],
  ['01/Jan/26 12:05 PM', '2026-01-01T12:05'],
  ['25.03.2026 0:05:09.5', '2026-03-25T00:05'],
  ['3/25/2026 11:59:59 PM', '2026-03-25T23:59'],
  ['07/févr./26', '2026-02-07T00:00'],
  ['mar. 7 juil. 2026', '2026-07-07T00:00'],
  ['3 paź 98', '1998-10-03T00:00'],
  ['9 мая 2026', '2026-05-09T00:00'],
  ['4/out/26', '2026-10-04T00:00'],
  ['25/十一月/26', '2026-11-25T00:00'],
  ['20260102', '2026-01-02T00:00'],
])('reads %s as %s', async (text, time) => expect(await created(file(text))).toEqual([time]));

test.each([
  '2026-02-30',
  '31/Apr/26',
  '2026-01-05 25:00',
  '2026-01-05T10:60:00Z',
  '2026-02-30T10:00:00Z',
  '13:05 AM 2026-01-05',
  '05/Jan/26 13:05 AM',
  '25.01.2026 24:00',
  'Jan 2026',
  '5 Jan',
  'yesterday',
  '2026-01-05 10:00 IST',
  '42',
  '#####',
  '0202-01-05',
  '1.77E+12',
  '2026-01-05 or 06',
  '2026-01-05+01:00',
])('refuses the whole file for %s', async (text) =>
  expect(await refusal(file('2026-01-01', text))).toContain(`row 3, column "created": "${text}"`),
);

describe('day and month', () => {
  test('are settled by any one row', async () => {
    expect(await created(file('01/02/2026', '13/02/2026'))).toEqual(['2026-02-01T00:00', '2026-02-13T00:00']);
    expect(await created(file('01/02/26', '01/13/26'))).toEqual(['2026-01-02T00:00', '2026-01-13T00:00']);
    expect(await created(file('25/01/26', '03/02/26'))).toEqual(['2026-01-25T00:00', '2026-02-03T00:00']);
  });

  test('are settled by a column that is not otherwise used, but not by version numbers', async () => {
    expect(await created(lines('created,due', '01/02/2026,25/02/2026'))).toEqual(['2026-02-01T00:00']);
    expect(await refusal(lines('created,build', '01/02/2026,1.25.10'))).toContain('--date-order');
  });

  test('are not guessed', async () => {
    expect(await refusal(file('01/01/2026', '03/04/2026'))).toBe(
      'row 3, column "created": "03/04/2026" may be 2026-04-03 or 2026-03-04, and no date in the file settles it. Set dateOrder (--date-order) to day-first or month-first.',
    );
    expect(await created(file('03/04/2026'), { dateOrder: 'month-first' })).toEqual(['2026-03-04T00:00']);
  });

  test('need no settling where both orders agree, or with dots', async () => {
    expect(await created(file('02/02/2026', '03.03.2026'))).toEqual(['2026-02-02T00:00', '2026-03-03T00:00']);
    expect(await created(file('01.02.2026'))).toEqual(['2026-02-01T00:00']);
  });

  test('are not taken for a two-digit year that comes first', async () => {
    const dates = file('26/01/05', '26/01/19', '26/02/03');
    expect(await refusal(dates)).toContain('day-first or year-first');
    expect((await created(dates, { dateOrder: 'year-first' }))[1]).toBe('2026-01-19T00:00');
  });

  test('may not contradict each other or the option', async () => {
    expect(await refusal(file('25/01/2026', '01/26/2026'))).toMatch(/"25\/01\/2026" \(row 2.*"01\/26\/2026" \(row 3/);
    expect(await refusal(file('25/01/2026'), { dateOrder: 'month-first' })).toContain('is not a month-first date');
  });
});

describe('time zones', () => {
  test('apply only to times that name none', async () => {
    const timeZone = 'Europe/Warsaw';
    const times = await created(file('2026-01-10 12:00', '2026-07-10', '2026-07-10T12:00Z'), { timeZone });
    expect(times).toEqual(['2026-01-10T11:00', '2026-07-09T22:00', '2026-07-10T12:00']);
    expect(await created(lines('Created At (UTC)', '2026-01-10 12:00'), { timeZone })).toEqual(['2026-01-10T12:00']);
  });

  test.each([
    ['America/New_York', '2026-03-07T00:00'],
    ['Australia/Lord_Howe', '2026-10-02T00:00'],
    ['Europe/Berlin', '2026-03-28T00:00'],
  ])('match Luxon across the change of clocks in %s', (zone, start) => {
    const readings = Array.from({ length: 200 }, (_, step) => at(start) + step * 1_800_000);
    const byLuxon = (reading) => DateTime.fromISO(new Date(reading).toISOString().slice(0, 16), { zone }).toMillis();
    expect(readings.map(wallClockIn(zone))).toEqual(readings.map(byLuxon));
  });

  test('take the first of an hour that happens twice', () => {
    expect(wallClockIn('Europe/Berlin')(at('2026-10-25T02:30'))).toBe(at('2026-10-25T00:30'));
  });
});
