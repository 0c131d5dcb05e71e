import cases from './cases.json';
import {
  column,
  element,
  expectClose,
  exponential,
  lifeData,
  normal,
  prediction,
  renewal,
  stressStrength,
  testPlan,
  weibull,
} from './support.js';

function life(law, missionTime, fields = {}) {
  const results = element('life', { life: law, missionTime, ...fields });
  return { ...results, mttfHours: results.mttf, hazardPerHour: results.hazard };
}
const lifeTable = (units, edges, failures, fields = {}) => lifeData('grouped', { units, edges, failures, ...fields });
const overlap = ({ strength, stress }, fields = {}) => stressStrength('interference', { strength, stress, ...fields });
const scatter = (distribution, mean, stress, targetReliability) =>
  stressStrength('allowable-scatter', { strength: { distribution, mean }, stress, targetReliability });
const margins = (given) => ({
  safetyFactor: given.safetyFactor,
  strengthCv: given.cvStrength,
  stressCv: given.cvLoad,
  targetReliability: given.target,
});
const lifeTest = ({ n, replacement }, stop, fields) =>
  lifeData('exponential-test', { units: n, replacement, stop, ...fields });
const alternating = ({ meanUp, sdUp, meanDown, sdDown, probability }, fields) =>
  renewal('uptime', {
    up: { mean: meanUp, sd: sdUp },
    down: { mean: meanDown, sd: sdDown },
    targetProbability: probability,
    ...fields,
  });

// Two cases quote a printed plan without giving it. These are the plans that have the risks quoted.
const PRINTED_SAMPLE = 65;
const PRINTED_PLAN = { units: 783, allowedFailures: 22 };

/** For each case, its inputs as report documents, and the results under the case's names. */
const ANSWERS = {
  'empirical-survival': ({ units, failed }) => lifeTable(units, [0, 1], [failed]).observed,
  'interval-hazard': ({ units, failedBefore, failedWithin, startHours, endHours }) => {
    const window = lifeTable(units, [0, startHours, endHours], [failedBefore, failedWithin]).intervals[1];
    return { ...window, hazardPerHour: window.midpointHazard };
  },
  'sample-mttf': ({ lifetimesHours }) => ({ mttfHours: lifeData('fit', { failures: lifetimesHours }).sampleMean }),
  exponential: ({ ratePerHour, timeHours, conditionalFromHours: age, conditionalToHours: until }) => ({
    ...life(exponential(ratePerHour), timeHours),
    conditionalReliability: life(exponential(ratePerHour), until - age, { age }).conditionalReliability,
  }),
  lognormal: ({ logMean, logSd, time }) => {
    const results = life({ distribution: 'lognormal', mu: logMean, sigma: logSd }, time);
    return { ...results, mean: results.mttf };
  },
  'weibull-decreasing': ({ shape, b, timeHours }) => {
    const results = life({ distribution: 'weibull', shape, coefficient: b }, timeHours);
    return { ...results, scaleHours: results.scale };
  },
  rayleigh: ({ sigmaHours, timeHours }) => life({ distribution: 'rayleigh', sigma: sigmaHours }, timeHours),
  'truncated-normal': ({ parentMeanHours: mu, parentSdHours: sigma, lowerHours: lower, timesHours: times }) => {
    const results = life({ distribution: 'truncated-normal', mu, sigma, lower }, undefined, { times });
    return { ...results, reliability: column(results.times, 'reliability') };
  },
  'tolerance-stack': ({ nominalsOhm, toleranceFraction }) => {
    const parts = nominalsOhm.map((nominal) => ({ nominal, tolerancePercent: 100 * toleranceFraction }));
    const { nominal, tolerance, tolerancePercent, worstCase } = element('tolerance', { parts });
    return {
      nominalOhm: nominal,
      rssToleranceOhm: tolerance,
      rssTolerancePercent: tolerancePercent,
      worstCaseOhm: worstCase,
    };
  },
  hypergeometric: ({ lotSize: lot, marked, sampleSize: sample }) => {
    const { mean, counts } = element('count', { count: { distribution: 'hypergeometric', lot, marked, sample } });
    return { mean, pmf: column(counts, 'probability') };
  },
  'binomial-versus-poisson': ({ inclusions, items }) => {
    const results = element('count', {
      count: { distribution: 'binomial', trials: inclusions, probability: 1 / items },
      value: 0,
    });
    return { ...results, binomial: results.probability };
  },
  'fleet-size': ({ meanDistanceKm, distanceKm, ...goal }) => {
    const vehicle = { distribution: 'exponential', mean: meanDistanceKm };
    const results = element('fleet', { timeUnit: 'kilometres', life: vehicle, missionTime: distanceKm, ...goal });
    return { ...results, fleetSize: results.units, achievedProbability: results.probability };
  },
  'normal-normal': overlap,
  'normal-scatter-effect': ({ strengthMean, strengthSds, stress }) => {
    const rows = strengthSds.map((sd) => overlap({ strength: normal(strengthMean, sd), stress }));
    const columns = ['index', 'reliability', 'unreliability'].map((name) => [name, column(rows, name)]);
    return { safetyFactor: rows[0].safetyFactor, ...Object.fromEntries(columns) };
  },
  'normal-max-strength-sd': ({ tensileStress, compressiveStress: relief, strengthMean, targetReliability }) => {
    const { stress, largestSd } = scatter(
      'normal',
      strengthMean,
      [tensileStress, { ...relief, mean: -relief.mean }],
      targetReliability,
    );
    return { netStressMean: stress.mean, netStressSd: stress.sd, maxStrengthSd: largestSd };
  },
  'lognormal-max-strength-sd': ({ strengthMean, stress, targetReliabilities }) => {
    const rows = targetReliabilities.map((target) => scatter('lognormal', strengthMean, stress, target));
    return {
      feasible: column(rows, 'feasible'),
      bestPossibleReliability: rows[0].bestReliability,
      maxStrengthSd: column(rows, 'largestSd'),
    };
  },
  'normal-strength-exponential-stress': overlap,
  'exponential-strength-normal-stress': overlap,
  'safety-factor-bound': ({ meanSafetyFactor: safetyFactor, coefficientOfVariation: cv, targetReliability }) => {
    const results = stressStrength('factor-bound', { safetyFactor, cv, targetReliability });
    return { reliabilityLowerBound: results.reliability, requiredMeanSafetyFactor: results.requiredSafetyFactor };
  },
  'rate-band': ({ parts, z, missionHours, targetReliability }) => {
    const { rate, band, meetsTarget } = prediction({
      parts: parts.map(({ count, ratePerHour }) => ({ count, rate: ratePerHour })),
      band: { sigmas: z },
      missionTime: missionHours,
      targetReliability,
    });
    return {
      ratePerHour: rate,
      sdPerHour: band.sd,
      lowerRatePerHour: band.lower,
      upperRatePerHour: band.upper,
      reliabilityAtUpperRate: band.reliabilityAtUpper,
      meetsTarget,
    };
  },
  'stress-factors': ({ esdWithstandVolts, temperatureCelsius }) => {
    const factors = {
      esdFactor: { model: 'exponential', coefficient: 2.9, slope: -0.0025, stress: esdWithstandVolts },
      // The case rounds absolute zero to −273 °C.
      temperatureFactor: {
        model: 'arrhenius',
        kelvin: temperatureCelsius + 273,
        referenceKelvin: 298,
        activationKelvin: 6000,
      },
    };
    return prediction({ parts: [{ rate: 1e-7, factors }] }).parts[0].factors;
  },
  'sudden-plus-degradation': ({
    suddenRatePerHour,
    wearMeanHours: mean,
    wearCoefficientOfVariation: cv,
    timeHours,
  }) => {
    const modes = { sudden: exponential(suddenRatePerHour), wear: { distribution: 'inverse-gaussian', mean, cv } };
    const results = life(undefined, timeHours, { modes });
    return { ...results, wearReliability: results.modes[1].reliability, wearDensityPerHour: results.modes[1].density };
  },
  'filter-with-factors': ({ baseRatesPerHour, factors, timeHours }) => {
    const parts = baseRatesPerHour.map((rate, index) => ({ rate, factors: { load: factors[index] } }));
    const { rate, reliability } = prediction({ parts, missionTime: timeHours });
    return { systemRatePerHour: rate, reliability };
  },
  'weakest-link': (given) => {
    const results = overlap(given, { links: given.links });
    return { ...results, singleLinkReliability: results.links[0].reliability, chainReliability: results.reliability };
  },
  'sample-size-exponential-weibull': ({ weibullShape: shape, ...precision }) => ({
    exponentialSampleSize: testPlan('sample-size', { life: { distribution: 'exponential' }, ...precision }).units,
    weibullSampleSize: testPlan('sample-size', { life: { distribution: 'weibull', shape }, ...precision }).units,
  }),
  'sample-size-percentile-life': ({ reliability: targetReliability, confidence, failures }) => {
    const plan = (allowedFailures, units?) =>
      testPlan('demonstration', { targetReliability, confidence, allowedFailures, units });
    return {
      sampleSize: plan(failures).units,
      confidenceAtPrintedSize: plan(failures, PRINTED_SAMPLE).achievedConfidence,
      sampleSizeFourFailures: plan(4).units,
      sampleSizeZeroFailures: plan(0).units,
    };
  },
  'duration-censored-normal': ({ coefficientOfVariation: cv, expectedMeanHours: mean, ...plan }) => {
    const results = testPlan('sample-size', { life: { distribution: 'normal', cv, mean }, ...plan });
    return { ...results, durationHours: results.testTime };
  },
  'acceptance-binomial': (given) => {
    const [best, printed] = [testPlan('acceptance', given), testPlan('acceptance', { ...given, plan: PRINTED_PLAN })];
    return {
      ...best,
      sampleSize: best.units,
      maxFailures: best.allowedFailures,
      printedPlanProducerRisk: printed.producerRisk,
      printedPlanConsumerRisk: printed.consumerRisk,
    };
  },
  'sequential-exponential': ({ acceptableMtbfHours, rejectableMtbfHours, observationsFailuresHours, ...risks }) => {
    const results = testPlan('sequential', {
      acceptableMtbf: acceptableMtbfHours,
      rejectableMtbf: rejectableMtbfHours,
      observations: observationsFailuresHours.map(([failures, exposure]) => ({ failures, exposure })),
      ...risks,
    });
    return {
      slopeHoursPerFailure: results.slope,
      acceptInterceptHours: results.acceptIntercept,
      rejectInterceptHours: results.rejectIntercept,
      decisions: column(results.observations, 'decision'),
      waldExpectedFailuresAtAcceptable: results.waldExpectedFailures,
    };
  },
  'acceleration-weibull': ({ accelerationFactor: acceleration, shape, testScaleHours, serviceTimeHours }) => {
    const results = testPlan('accelerated', {
      testLife: weibull(shape, testScaleHours),
      acceleration,
      missionTime: serviceTimeHours,
    });
    return {
      serviceScaleHours: results.scale,
      serviceTheta: results.coefficient,
      serviceMeanHours: results.mttf,
      serviceReliability: results.reliability,
      equivalentTestHours: results.equivalentTestTime,
    };
  },
  'wear-extrapolation': ({ timesHours, wearMicrons, limitMicrons }) => {
    const readings = timesHours.map((time, index) => ({ time, wear: wearMicrons[index] }));
    const results = testPlan('wear', { readings, limit: limitMicrons });
    return { ...results, lifeHours: results.life, observedShareOfLife: results.observedShare };
  },
  'finish-to-failure': ({
    serviceHours: serviceTime,
    forcedLifeNewHours: forcedLifeNew,
    forcedLifeUsedHours: forcedLifeUsed,
  }) => {
    const results = testPlan('finish-to-failure', { serviceTime, forcedLifeNew, forcedLifeUsed });
    return {
      damageFraction: results.damage,
      serviceLifeHours: results.life,
      remainingServiceHours: results.remainingLife,
      accelerationFactor: results.acceleration,
    };
  },
  'bathtub-three-phases': (given) => {
    const { initialFailureProbability: initialUnreliability, growthCoefficient: growthRate, trials } = given;
    const wearOut = life(normal(given.wearMeanHours, given.wearSdHours), given.timeHours);
    return {
      growthReliability: testPlan('trial-growth', { initialUnreliability, growthRate, trials }).reliability,
      constantRateReliability: life(exponential(given.failureRatePerHour), given.timeHours).reliability,
      wearOutReliability: wearOut.reliability,
      wearOutHazardPerHour: wearOut.hazard,
    };
  },
  'software-error-intensity': (given) => {
    const { observed, meetsTarget } = lifeTable(
      given.copiesSurvivingAtStart,
      [0, given.intervalHours],
      [given.failuresInInterval],
      { targetRate: given.hardwareFailureRatePerHour },
    );
    return { intensityPerHour: observed.hazard, keepDebugging: !meetsTarget };
  },
  'element-from-density': ({ a, t, tEnd }) => {
    // The density is the derivative of (1 − e^−at)².
    const law = { distribution: 'exponentiated-weibull', shape: 1, scale: 1 / a, power: 2 };
    return { ...life(law, t), conditionalReliability: life(law, tEnd - t, { age: t }).conditionalReliability };
  },
  'spares-asymptotic': ({ meanLife: mean, sdLife: sd, t, probability }) => {
    const { asymptotic, spares } = renewal('spares', {
      life: { mean, sd },
      missionTime: t,
      targetProbability: probability,
    });
    return { ...asymptotic, spares, renewalFunctionAsymptote: asymptotic.renewalFunction };
  },
  'spares-poisson': ({ rate, t, probability }) => {
    const results = renewal('spares', { life: exponential(rate), missionTime: t, targetProbability: probability });
    return { ...results, achievedProbability: results.probability };
  },
  'renewal-erlang': ({ shape, rate, t, window }) => {
    const results = renewal('spares', { life: { distribution: 'gamma', shape, rate }, missionTime: t, window });
    return {
      ...results,
      countProbabilities0to3: results.probabilities.slice(0, 4),
      ifrBounds: Object.values(results.renewalBounds),
    };
  },
  'renewal-stationary': ({ shape, rate, window }) => {
    const { stationary } = renewal('spares', { life: { distribution: 'gamma', shape, rate }, window });
    return {
      ...stationary,
      countProbabilities0to3: stationary.probabilities.slice(0, 4),
      windowReliabilityBounds: Object.values(stationary.windowReliabilityBounds),
    };
  },
  'uptime-asymptotic': (given) => alternating(given, { missionTime: given.t }).asymptotic,
  'calendar-time': (given) => {
    const { mean, sd, upperLimit } = alternating(given, { uptime: given.uptime }).calendarTime;
    return { meanTime: mean, sdTime: sd, upperOneSided: upperLimit };
  },
  'uptime-exact': ({ failureRate, repairRate, t, uptime }) => ({
    probabilityBelow: renewal('uptime', {
      up: exponential(failureRate),
      down: exponential(repairRate),
      missionTime: t,
      uptime,
    }).shortfallProbability,
  }),
  'replace-time': (given) => {
    const results = lifeTest(given, { time: given.T }, { failures: given.failures });
    return { ...results, plugInSd: results.rateSd };
  },
  'replace-count': (given) => {
    const results = lifeTest(given, { failures: given.r }, { failures: given.r, endTime: given.tr });
    return { ...results, rateMle: results.rate, rateUnbiased: results.unbiasedRate, plugInSd: results.rateSd };
  },
  'no-replace-time': (given) => {
    const results = lifeTest(given, { time: given.T }, { failureTimes: given.failureTimes });
    return { ...results, rateMle: results.rate, rateMidpoint: results.midpointRate };
  },
  'exposure-stop': (given) => {
    const results = lifeTest(
      given,
      { failures: given.r, exposure: given.exposureLimit },
      { failureTimes: given.failureTimes },
    );
    return { ...results, stopTime: results.endTime, rateUnbiased: results.unbiasedRate };
  },
  'hybrid-variance': (given) => {
    const { atAssumedRate } = lifeTest(given, { failures: given.r, time: given.T }, { assumedRate: given.trueRate });
    return { variance: atAssumedRate.rateVariance, probabilityStopOnFailures: atAssumedRate.stopsOnFailures };
  },
  'unbiased-reliability': ({ mission: missionTime, fixedExposure: fixed, failureTerminated: { exposure, r } }) => {
    const byTime = lifeTest(
      {},
      { exposure: fixed.exposure },
      { failures: fixed.failures, assumedRate: fixed.trueRateForVariance, missionTime },
    );
    const byCount = lifeTest({}, { failures: r }, { failures: r, exposure, missionTime });
    return {
      fixedExposure: {
        unbiased: byTime.unbiasedReliability,
        plugIn: byTime.reliability,
        variance: byTime.atAssumedRate.reliabilityVariance,
      },
      failureTerminated: { unbiased: byCount.unbiasedReliability, plugInMle: byCount.reliability },
    };
  },
  'grouped-empirical': ({ n, edges, failures }) => {
    const { intervals } = lifeTable(n, edges, failures);
    return {
      reliabilityAtBinEnd: column(intervals, 'reliability'),
      density: column(intervals, 'density'),
      hazard: column(intervals, 'hazard'),
    };
  },
  'gamma-moments': ({ times }) => lifeData('gamma-moments', { failures: times }),
  'weibull-censored-mle': ({ n, failureTimes, censorTime }) =>
    lifeData('fit', { units: n, failures: failureTimes, endTime: censorTime, distributions: ['weibull'] }).best
      .parameters,
  'optimal-quantiles': ({ k, efficiencyForK }) => ({
    ...testPlan('quantile-plan', { readings: k }),
    efficiencies: efficiencyForK.map((readings) => testPlan('quantile-plan', { readings }).efficiency),
  }),
  'binomial-lower-bound': ({ n, failures, confidence }) => {
    const { reliability, lowerLimit } = testPlan('pass-fail', { trials: n, failures, confidence });
    return { pointEstimate: reliability, lower: lowerLimit };
  },
  'weibull-demonstration': ({ reliability, confidence, cv, durationRatio, acceleration }) => {
    const plan = { targetReliability: reliability, confidence, cv, missionTime: 100, testTime: 100 * durationRatio };
    const [plain, fast] = [testPlan('demonstration', plan), testPlan('demonstration', { ...plan, acceleration })];
    return {
      shape: plain.shape,
      nReal: plain.unroundedUnits,
      n: plain.units,
      nRealAccelerated: fast.unroundedUnits,
      nAccelerated: fast.units,
    };
  },
  'normal-margin': (given) => {
    const rows = given.correlations.map(
      (correlation) => stressStrength('margin', { ...margins(given), correlation }).normal,
    );
    return {
      index: column(rows, 'index'),
      failureProbability: column(rows, 'unreliability'),
      requiredFactor: column(rows, 'requiredSafetyFactor'),
    };
  },
  'lognormal-margin': (given) => {
    const { lognormal, smallScatter } = stressStrength('margin', margins(given));
    return {
      index: lognormal.index,
      failureProbability: lognormal.unreliability,
      requiredFactor: lognormal.requiredSafetyFactor,
      indexApprox: smallScatter.index,
      requiredFactorApprox: smallScatter.requiredSafetyFactor,
    };
  },
  'general-interference': ({ strength, load }) => ({
    failureProbability: overlap({
      strength: weibull(strength.shape, strength.scale),
      stress: normal(load.mean, load.sd),
    }).unreliability,
  }),
  'gaussian-process': (given) => {
    const process = { ...margins(given), upcrossingRate: given.meanUpcrossingRate, missionTime: given.t };
    const results = stressStrength('process', process);
    const logarithmic = stressStrength('process', { ...process, distribution: 'lognormal-small-scatter' });
    return {
      ...results,
      poissonEstimate: results.reliability,
      requiredFactorBoundClosedForm: results.target.closedFormBound,
      requiredFactorPoissonClosedForm: results.target.closedFormEstimate,
      requiredFactorBoundSolved: results.target.safetyFactor,
      requiredFactorLognormalApprox: logarithmic.target.closedFormEstimate,
    };
  },
  'normal-scores': ({ values }) => stressStrength('normal-scores', { values }),
};

test.each(cases)('$id', ({ id, inputs, expected }) => expectClose(ANSWERS[id](inputs), expected));
