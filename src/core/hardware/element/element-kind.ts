import { kindOfMethods } from '../../reports/methods.js';
import { count } from './count.js';
import { fleet } from './fleet.js';
import { multinomial } from './multinomial.js';
import { singleLife } from './single-life.js';
import { tolerance } from './tolerance.js';

export const elementKind = kindOfMethods({
  name: 'element',
  title: 'Element reliability',
  summary: 'Reliability, hazard and life of one part; counts of failures; the size of a fleet.',
  methods: [singleLife, fleet, count, multinomial, tolerance],
});
