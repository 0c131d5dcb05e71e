import { kindOfMethods } from '../../reports/methods.js';
import { exponentialTest } from './exponential-test.js';
import { failureTimes } from './failure-times.js';
import { grouped } from './grouped.js';
import { moments } from './moments.js';
import { observedHazard } from './observed-hazard.js';
import { twoQuantiles } from './two-quantiles.js';

export const lifeDataKind = kindOfMethods({
  name: 'life-data',
  title: 'Life data analysis',
  summary: 'Life laws fitted to failures and survivors, empirical curves, and exponential life tests.',
  methods: [failureTimes, grouped, exponentialTest, moments, twoQuantiles, observedHazard],
});
