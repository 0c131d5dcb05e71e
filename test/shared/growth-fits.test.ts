import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { exposure, logOrderings } from '../../src/core/growth/fixed-total.js';
import { sharedPath } from '../support/shared.js';
import { expectNear, fitOf } from '../unit/growth/support.js';

const rowsOf = (file: string) =>
  parse<Record<string, number>>(readFileSync(sharedPath('classic', file)), { columns: true, cast: true });

function intervals(name: string) {
  const rows = rowsOf(`${name}.times.csv`);
  const quietTail = rows.find(({ failure }) => !failure)?.interval;
  return {
    kind: 'intervals' as const,
    intervals: rows.filter(({ failure }) => failure).map(({ interval }) => interval),
    quietTail,
  };
}

const counts = (name: string) => ({
  kind: 'counts' as const,
  counts: rowsOf(`${name}.counts.csv`).map(({ count }) => count),
});

describe('fits of the classic data sets', () => {
  it.each([
    ['ntds', 'jelinski-moranda', intervals, { N: 31.2159, k: 0.00684937 }],
    ['ntds', 'goel-okumoto', intervals, { N: 33.9935, b: 0.00579016 }],
    ['tohma', 'hypergeometric', counts, { N: 480.42, a: 0.00101094, b: 0.0130778, sumOfSquares: 30263.3 }],
    ['ohba-pl1', 'hypergeometric', counts, { N: 372.66, a: 0.00738571, b: 0.0413601, sumOfSquares: 1592.06 }],
    ['nineteen-failures', 'jelinski-moranda', intervals, { N: 19, k: 4.83497e-4, logLikelihood: -124.715 }],
  ])('%s by %s matches SciPy', (name, model, read, expected) => {
    const fit = fitOf(model, read(name));
    expect(fit.status).toBe(name === 'nineteen-failures' ? 'boundary' : 'converged');
    for (const [field, value] of Object.entries(expected)) expectNear(fit.parameters[field] ?? fit[field], value, 2e-5);
  });

  it('finds nineteen-failures less likely with 82 defects than with 19', () => {
    const k = 19 / exposure([...intervals('nineteen-failures').intervals, 0])(82 - 19);
    expectNear(k, 3.78795e-5, 1e-5);
    expect(logOrderings(19, 82 - 19) + 19 * (Math.log(k) - 1)).toBeCloseTo(-130.976, 3);
  });

  it.each(['goel-okumoto', 'jelinski-moranda'])('gives musa-ss2 no total by %s', (model) => {
    expect(fitOf(model, intervals('musa-ss2'))).toMatchObject({ status: 'no-maximum', total: null, remaining: null });
  });
});
