import { kindOfMethods } from '../../reports/methods.js';
import { accelerated } from './accelerated.js';
import { acceptance } from './acceptance.js';
import { bearing } from './bearing.js';
import { demonstration } from './demonstration.js';
import { finishToFailure } from './finish-to-failure.js';
import { mtbfAcceptance } from './mtbf-acceptance.js';
import { mtbfDemonstration } from './mtbf-demonstration.js';
import { passFail } from './pass-fail.js';
import { quantilePlan } from './quantile-plan.js';
import { sampleSize } from './sample-size.js';
import { sequential } from './sequential.js';
import { trialGrowth } from './trial-growth.js';
import { wearRate } from './wear-rate.js';
import { wear } from './wear.js';

export const testPlanKind = kindOfMethods({
  name: 'test-plan',
  title: 'Reliability test',
  summary: 'How many units to test and for how long, and what a finished test has shown.',
  methods: [
    demonstration,
    passFail,
    mtbfDemonstration,
    sampleSize,
    quantilePlan,
    acceptance,
    mtbfAcceptance,
    sequential,
    accelerated,
    finishToFailure,
    wear,
    wearRate,
    bearing,
    trialGrowth,
  ],
});
