import * as curves from '../poisson/endless.js';

export const constantRate = curves.endlessModel({
  name: 'constant-rate',
  parameterCount: 1,
  family: curves.constantRate,
  allowsTimeZero: true,
});

export const powerLaw = curves.endlessModel({ name: 'power-law', parameterCount: 2, family: curves.powerLaw });

export const musaOkumoto = curves.endlessModel({ name: 'musa-okumoto', parameterCount: 2, family: curves.logarithmic });
