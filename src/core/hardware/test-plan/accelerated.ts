import type { Distribution } from '../../distributions/distribution.js';
import { stretched } from '../../distributions/stretched.js';
import { weibull } from '../../distributions/weibull.js';
import { InputError } from '../../input-error.js';
import { duration, type Findings, perUnit } from '../../reports/kind.js';
import { ageGrid, lifeCharts, measuresAt } from '../life-measures.js';
import { lifeDistribution, lifeSchema } from '../life.js';
import { defineMethod, type DocumentOf } from '../../reports/methods.js';
import { figuresOf, ifGiven } from '../../reports/presenting.js';
import { amount, amountOrZero, weibullShape } from '../../reports/quantities.js';
import { stressFactor, stressFactorSchema } from '../stress-factor.js';

const fields = {
  testLife: lifeSchema.describe('The life law found under the test conditions.'),
  acceleration: stressFactorSchema.describe('Service time over test time, at equal reliability.'),
  missionTime: amountOrZero.optional().describe('In service.'),
  serviceShape: weibullShape.optional().describe('The Weibull shape in service, where it is not that of the test.'),
  matchTime: amount.optional().describe('With serviceShape: match reliability at this test time, not the mean life.'),
};
type Document = DocumentOf<typeof fields>;

export const accelerated = defineMethod({
  name: 'accelerated',
  summary: 'Turns the life seen in an accelerated test into life in service.',
  fields,
  compute,
});

function compute(document: Document): Findings {
  const { testLife, missionTime, serviceShape, timeUnit: unit } = document;
  const acceleration = stressFactor(document.acceleration, 'acceleration');
  const law = serviceLife(document, acceleration);
  const shape = serviceShape ?? (testLife.distribution === 'weibull' ? testLife.shape : undefined);
  const scale = ifGiven(shape, () => law.upperQuantile(1 / Math.E));
  const results = {
    acceleration,
    mttf: law.mean,
    b10: Math.max(0, law.quantile(0.1)),
    rate: testLife.distribution === 'exponential' && !shape ? 1 / law.mean : undefined,
    shape,
    scale,
    coefficient: shape && scale && scale ** -shape,
    ...ifGiven(missionTime, (time) => measuresAt(law, time)),
    equivalentTestTime: ifGiven(missionTime, (time) => time / acceleration),
  };
  return {
    results,
    figures: figuresOf(
      [`Reliability over ${duration(missionTime, unit)} of service`, results.reliability],
      ['Mean life in service', results.mttf, unit],
      ['Age by which 10% fail in service', results.b10, unit],
      ['Characteristic life in service', scale, unit],
      ['Failure rate in service', results.rate, perUnit(unit)],
      ['Acceleration factor', acceleration],
      ['Test time equal to the mission', results.equivalentTestTime, unit],
    ),
    charts: lifeCharts([['In service', law]], ageGrid(law, missionTime), unit),
    assumptions: [
      'The test speeds up the failure mechanism of service and brings in no other.',
      serviceShape === undefined
        ? 'Every life is longer in service by the same factor, so the shape of the law is unchanged.'
        : `The shape differs in service, so the factor holds only ${document.matchTime ? 'at the time matched' : 'for the mean life'}.`,
    ],
  };
}

function serviceLife({ testLife, serviceShape, matchTime }: Document, acceleration: number): Distribution {
  const tested = lifeDistribution(testLife, 'testLife');
  if (serviceShape === undefined) {
    if (matchTime) throw InputError.at('matchTime', 'applies only with serviceShape');
    return stretched(tested, acceleration);
  }
  const scale = matchTime
    ? matchTime / (-tested.logSurvival(matchTime)) ** (1 / serviceShape)
    : tested.mean / weibull(serviceShape, 1).mean;
  if (!amount.safeParse(scale).success)
    throw InputError.at(matchTime ? 'matchTime' : 'serviceShape', 'leaves no Weibull law that matches the test');
  return weibull(serviceShape, acceleration * scale);
}
