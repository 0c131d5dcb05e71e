import { toTimeline } from '../../src/core/timeline.js';

describe('toTimeline', () => {
  it('sorts timestamps, counts days from the first and drops what was found after asOf', () => {
    const found = ['2026-01-03T12:00:00Z', '2026-01-01', '2026-02-01', '2026-01-02T02:00:00+02:00'];
    expect(toTimeline({ kind: 'timestamps', found, asOf: '2026-01-11T00:00' })).toMatchObject({
      found: 3,
      times: [0, 1, 2.5],
      end: 10,
    });
  });

  it.each(['2026-02-30', '01/02/2026', '7', ''])('refuses the time "%s" and names its place', (text) => {
    expect(() => toTimeline({ kind: 'timestamps', found: ['2026-01-01', text], asOf: '2026-12-01' })).toThrow(
      'found[1]',
    );
  });

  it('adds the quiet tail to intervals', () => {
    expect(toTimeline({ kind: 'intervals', intervals: [2, 0, 3], quietTail: 4 })).toMatchObject({
      times: [2, 2, 5],
      end: 9,
    });
  });

  it('takes effort as the clock and keeps defects found in periods without any', () => {
    const timeline = toTimeline({ kind: 'counts', counts: [1, 2, 3, 4], lengths: [7, 7, 7, 7], effort: [0, 5, 2, 0] });
    expect(timeline).toMatchObject({ found: 10, counts: [3, 7], periodEnds: [5, 7], end: 7 });
  });

  it('refuses lengths that do not match the counts', () => {
    expect(() => toTimeline({ kind: 'counts', counts: [1, 2], lengths: [1] })).toThrow(
      'lengths: has 1 values for 2 counts',
    );
  });
});
