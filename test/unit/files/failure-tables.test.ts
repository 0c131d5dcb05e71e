import { lines, readHistory, readIssues, refusal } from './support.js';

test.each([
  [lines('interval,failure', '3,1', '0,1', '4,0', '5,1', '7,0'), { intervals: [3, 0, 9], quietTail: 7 }],
  [lines('FN,IF,FT', '1,3,3', '2,30,33'), { intervals: [3, 30] }],
  [lines('FN,FT (ms),FT', '1,3000,3', '2,33000,33'), { intervals: [3, 30] }],
  [lines('Failure,Time between failures (h)', '1,3', '2,30'), { intervals: [3, 30] }],
  [lines('interval', '[hours]', '3,5', '1.200,25'), { intervals: [3.5, 1200.25] }],
  [lines('interval;failure', '3,5;1', '1,2E+01;1'), { intervals: [3.5, 12] }],
  [lines('interval,failure', '"1,200.5",1', '1.146,1'), { intervals: [1200.5, 1.146] }],
  ['{ "kind": "intervals", "intervals": [1, 2] }', { intervals: [1, 2] }],
])('reads intervals from %j', async (content, history) => {
  expect(await readHistory(content)).toEqual({ kind: 'intervals', ...history });
});

test.each([
  [lines('length,count,effort', '1,4,2.5', '2,0,3'), { counts: [4, 0], lengths: [1, 2], effort: [2.5, 3] }],
  [lines('T,CFC,FC', '10,5,5', '25,7,2'), { counts: [5, 2], lengths: [10, 15] }],
  [lines('CFC,T', '0,0', '1,2', '2,2', '3,5', '4,9'), { counts: [2, 1, 1], lengths: [2, 3, 4] }],
  [lines('Week,Defects', '23,5', '24,2', 'Total,7'), { counts: [5, 2], lengths: [1, 1] }],
  [lines('Date,Count', '2026-01-05,5', '2026-01-12,2'), { counts: [5, 2], lengths: [7, 7] }],
  [lines('Sprint,Bugs', 'Ant,5', 'Bee,2'), { counts: [5, 2] }],
])('reads counts from %j', async (content, history) => {
  expect(await readHistory(content)).toEqual({ kind: 'counts', ...history });
});

test.each([
  [lines('interval', '3', '-1'), 'row 3, column "interval": "-1" is not a number of 0 or more'],
  [lines('interval,failure', '3,1', ',1'), 'row 3, column "interval": the number is missing'],
  [lines('interval,failure', '3,1', '4,1', '5,2'), 'row 4, column "failure": must be 1'],
  [lines('interval;failure', '1.146;1'), '"1.146" may be 1.146 or 1146. Set decimal (--decimal)'],
  [lines('interval;failure', '1,5;1', '2.5;1'), 'row 3, column "interval": "2.5"'],
  [lines('FT', '5', '3'), 'the column is cumulative'],
  [lines('count', '1.5'), 'whole number'],
  [lines('interval,count', '1,5', '2,3'), 'mapping.length or mapping.period'],
  [lines('time,count', '7,5', '7,3', '7,1'), 'mapping.length'],
  [lines('T,FC', '2001,5', '2002,3', '2003,1'), 'mapping.period'],
  [lines('date,count', '2026-01-05,5', '2026-01-06,2', '2026-01-09,1'), 'row 4, column "date": periods must follow'],
  [lines('date,count', '2026-01-06,5', '2026-01-05,2'), 'oldest first'],
  [lines('3', '30', '113'), 'head a table of numbers "interval" or "count"'],
  [lines('interval,failure'), 'no rows'],
])('refuses %j', async (content, cause) => expect(await refusal(content)).toContain(cause));

test('options settle what a table leaves open', async () => {
  expect(await readHistory(lines('interval;failure', '1.146;1'), { decimal: 'comma' })).toMatchObject({
    intervals: [1146],
  });
  expect(await readHistory(lines('3', '30'), { mapping: { interval: 'Column 1' } })).toMatchObject({
    intervals: [3, 30],
  });
  const table = lines('interval,count', '1,5', '2,3');
  expect(await readHistory(table, { mapping: { length: 'interval' } })).toMatchObject({ lengths: [1, 2] });
  expect(await readHistory(table, { mapping: { period: 'interval' } })).toMatchObject({ lengths: [1, 1] });
});

test('a list of issues may have a column called count or defects', async () => {
  expect((await readIssues(lines('title,first seen,count', 'Lamp,2026-01-05,40'))).rows).toHaveLength(1);
  expect((await readIssues(lines('date,defects', '2026-01-05,Lamp flickers'))).rows).toHaveLength(1);
});
