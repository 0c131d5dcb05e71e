import { kindOfMethods } from '../../reports/methods.js';
import { allowableScatter } from './allowable-scatter.js';
import { factorBound } from './factor-bound.js';
import { interference } from './interference.js';
import { margin } from './margin.js';
import { normalScores } from './normal-scores.js';
import { randomProcess } from './process.js';

export const stressStrengthKind = kindOfMethods({
  name: 'stress-strength',
  title: 'Stress and strength',
  summary: 'The chance that a load exceeds a strength, and the safety factor that a target needs.',
  methods: [interference, allowableScatter, margin, factorBound, randomProcess, normalScores],
});
