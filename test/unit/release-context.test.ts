import { releaseContext, type ProjectHistory } from '../../src/core/defects/release-context.js';

const at = (day: string) => Date.parse(day);
const iso = (day: string) => new Date(day).toISOString();
const PROJECT: ProjectHistory = {
  beginsAt: at('2025-01-10'),
  timeZone: 'UTC',
  versions: [
    { name: '0.9', releaseDate: '2024-06-01', found: [at('2025-01-10')] },
    { name: '1.0', releaseDate: '2025-03-01', found: [at('2025-02-01'), at('2025-09-01')] },
    { name: '1.1', releaseDate: null, found: [at('2025-04-01')] },
    { name: 'Trunk', releaseDate: null, found: [at('2025-04-01')] },
    { name: 'Oak', releaseDate: '2025-08-01', found: [] },
    { name: '2.0-RC1', releaseDate: '2025-09-15', found: [] },
    { name: '2.0', releaseDate: '2025-10-01', found: [at('2025-05-01')] },
  ],
};
const RELEASE = { versions: ['2.0-rc1', '2.0'] };

test('the other releases are the versions that can speak for this one', () => {
  expect(releaseContext(RELEASE, PROJECT)).toEqual({
    version: '2.0',
    releaseDate: iso('2025-10-01'),
    otherReleases: [
      { version: '1.0', releaseDate: iso('2025-03-01'), found: [iso('2025-02-01'), iso('2025-09-01')] },
      { version: '1.1', found: [iso('2025-04-01')] },
      { version: 'Oak', releaseDate: iso('2025-08-01'), found: [] },
    ],
  });
});

test('looking back, a date is known from 30 days before it, and later reports are not', () => {
  const knownOn = (day: string) => releaseContext(RELEASE, PROJECT, at(day));
  expect(knownOn('2025-07-01')).not.toHaveProperty('releaseDate');
  expect(knownOn('2025-07-01').otherReleases?.map(({ found }) => found.length)).toEqual([1, 1]);
  expect(knownOn('2025-07-02').otherReleases).toHaveLength(3);
});

test("a release's own date outranks that of its version, and begins in the project's zone", () => {
  const context = releaseContext({ ...RELEASE, releaseDate: '2025-12-01' }, { ...PROJECT, timeZone: 'Asia/Tokyo' });
  expect(context.releaseDate).toBe('2025-11-30T15:00:00.000Z');
});

test('a whole project has no other releases', () => {
  expect(releaseContext({ versions: [], wholeProject: true }, PROJECT)).toEqual({ wholeProject: true });
});
