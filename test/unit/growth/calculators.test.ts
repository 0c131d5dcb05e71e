import { estimateByCaptureRecapture, estimateBySeeding, mtbfFromRuns } from '../../../src/core/growth/index.js';
import { expectNear } from './support.js';

// The intervals come from SciPy's hypergeometric and chi-square laws.

describe('seeding', () => {
  it('scales the real defects by the share of seeded ones found', () => {
    expect(estimateBySeeding({ seeded: 20, seededFound: 10, realFound: 30 })).toEqual({
      found: 30,
      total: 60,
      totalInterval: { lower: 40, upper: 106 },
      remaining: 30,
      remainingInterval: { lower: 10, upper: 76 },
      confidence: 0.9,
    });
  });

  it('still allows for some left when every seeded defect was found', () => {
    expect(estimateBySeeding({ seeded: 10, seededFound: 10, realFound: 4 })).toMatchObject({
      remaining: 0,
      remainingInterval: { lower: 0, upper: 3 },
    });
  });

  it('gives only a lower limit when no seeded defect was found', () => {
    expect(estimateBySeeding({ seeded: 10, seededFound: 0, realFound: 5 })).toMatchObject({
      total: null,
      totalInterval: { lower: 15, upper: null },
    });
  });

  it('refuses more found than seeded', () => {
    expect(() => estimateBySeeding({ seeded: 5, seededFound: 6, realFound: 1 })).toThrow('seededFound: cannot be more');
  });
});

describe('capture-recapture', () => {
  it('estimates from the overlap of two teams', () => {
    expect(estimateByCaptureRecapture({ foundByFirst: 25, foundBySecond: 30, foundByBoth: 15 })).toMatchObject({
      found: 40,
      total: 50,
      chapmanTotal: (26 * 31) / 16 - 1,
      totalInterval: { lower: 43, upper: 66 },
      remaining: 10,
    });
  });

  it('refuses an overlap larger than a list', () => {
    expect(() => estimateByCaptureRecapture({ foundByFirst: 3, foundBySecond: 9, foundByBoth: 4 })).toThrow(
      'foundByBoth',
    );
  });
});

describe('MTBF from runs', () => {
  it('divides the hours run by the failed runs, in all and by cause', () => {
    const result = mtbfFromRuns({
      runs: [
        { hours: 20, count: 96 },
        { hours: 10, failure: 'software', count: 3 },
        { hours: 50, failure: 'hardware' },
      ],
    });
    expect(result).toMatchObject({ runs: 100, hours: 2000, failures: 4, mtbf: 500, runReliability: 0.96 });
    expectNear(result.mtbfInterval.lower, 2 * 109.2476016);
    expectNear(result.mtbfInterval.upper, 2 * 731.8938268);
    expect(result.byCause).toMatchObject({
      hardware: { mtbf: 2000 },
      operator: { mtbf: null, mtbfInterval: { upper: null } },
    });
    expectNear(result.byCause.operator.mtbfInterval.lower, 2 * 333.8082007);
  });

  it('refuses a log without running time', () => {
    expect(() => mtbfFromRuns({ runs: [] })).toThrow('runs: needs a run');
  });
});
