import { mtbfFromRuns, mtbfFromRunsSchema } from '../../growth/calculators/mtbf-from-runs.js';
import { InputError } from '../../input-error.js';
import { curve, linearGrid } from '../../reports/curves.js';
import { defineKind, documentSchema } from '../../reports/kind.js';
import { percent } from '../../percent.js';
import { asResults, chartOf, figuresOf, range, tableOf, warnIf } from '../../reports/presenting.js';

export const mtbfFromRunsKind = defineKind({
  name: 'mtbf-from-runs',
  title: 'MTBF from runs',
  summary: 'The mean time between failures from a log of runs, split by hardware, software and operator.',
  schema: documentSchema('mtbf-from-runs', mtbfFromRunsSchema.shape),
  compute: ({ runs, confidence, timeUnit }) => {
    if (timeUnit !== 'hours') throw InputError.at('timeUnit', 'must be hours, as the runs are');
    const estimate = mtbfFromRuns({ runs, confidence });
    const causes = Object.entries(estimate.byCause);
    const within = `${percent(confidence)} interval`;
    const hours = linearGrid(0, 2 * (estimate.mtbf ?? estimate.mtbfInterval.lower));
    return {
      results: asResults(estimate),
      figures: figuresOf(
        ['Mean time between failures', estimate.mtbf ?? undefined, 'hours'],
        [`Mean time between failures, ${within}`, range(estimate.mtbfInterval), 'hours'],
        ['Share of runs that did not fail', estimate.runReliability],
        ['Failures', estimate.failures],
        ['Time run', estimate.hours, 'hours'],
      ),
      tables: tableOf('By cause', causes, {
        Cause: ([cause]) => cause,
        Failures: ([, { failures }]) => failures,
        'MTBF (hours)': ([, { mtbf }]) => mtbf,
        [within]: ([, { mtbfInterval }]) => range(mtbfInterval),
      }),
      charts: [
        chartOf('Chance that a run lasts', 'Length of the run (hours)', 'Reliability', [
          curve('Estimate', estimate.mtbf ? hours : [], (time) => Math.exp(-time * estimate.failureRate)),
          curve('Lower limit', hours, (time) => Math.exp(-time / estimate.mtbfInterval.lower)),
        ]),
      ],
      warnings: warnIf(estimate.failures === 0, 'no-failures', 'No run failed, so there is only a lower limit.'),
      assumptions: ['Each cause fails at a constant rate: nothing was fixed or wore out while the runs went on.'],
    };
  },
});
