import cases from './cases.json';
import { expectClose, range, rate, run, system } from './support.js';

const named = (components) => Object.fromEntries(components.map((component, index) => [`p${index}`, component]));
const inSeries = (components, time) => system(named(components), { series: Object.keys(named(components)) }, time);
const ofUnit = (failureRate, structure, time) => system({ unit: rate(failureRate) }, structure, time);
const active = (copies, atLeast = 1, of: unknown = 'unit') => ({ copies, atLeast, of });
const cold = (spares, standby = 'unit') => ({ standby, spares });
const availability = (model, fields) => run({ kind: 'availability', model, ...fields });
const hourly = (given) => ({ failureRate: given.failureRatePerHour, repairRate: given.repairRatePerHour });
const probabilities = ({ states }) => states.map(({ probability }) => probability);
const operator = (fields) => run({ kind: 'operator', ...fields });

function loadSharing({ ratePerUnitWhen1to3Working: rates, t }) {
  return system({ group: { loadSharing: rates.map((rate, index) => ({ working: index + 1, rate })) } }, 'group', t);
}

function survivability({ source, nodeValues, layouts }, fields, pick) {
  const results = run({ kind: 'survivability', source, values: nodeValues, layouts, ...fields });
  return Object.fromEntries(results.layouts.map((layout) => [layout.name, pick(layout)]));
}

/** For each case, its inputs as report documents, and the results under the case's names. */
const ANSWERS = {
  'series-identical': ({ count, ratePerHour, timeHours }) => {
    const { hazard, reliability, mttf } = ofUnit(ratePerHour, { copies: count, of: 'unit' }, timeHours);
    return { systemRatePerHour: hazard, reliability, mttfHours: mttf };
  },
  'series-near-one': ({ count, partReliability }) =>
    system({ part: { reliability: partReliability } }, { copies: count, of: 'part' }),
  'series-capacitor-bank': ({ parts, timeYears }) => {
    const series = parts.map(({ count }, index) => ({ copies: count, of: `p${index}` }));
    const { hazard, reliability, mttf } = system(
      named(parts.map((part) => rate(part.ratePerYear))),
      { series },
      timeYears,
    );
    return { systemRatePerYear: hazard, reliability, mttfYears: mttf };
  },
  'operator-error-free': (given) => {
    const operations = given.operations.map(({ meanSeconds, repeatsInJob, ...counts }) => ({
      ...counts,
      duration: meanSeconds,
      repeats: repeatsInJob,
    }));
    const results = operator({ timeUnit: 'seconds', errorFree: { operations } });
    return {
      ...results,
      successPerOperation: results.operations.map(({ errorFree }) => errorFree),
      errorRatesPerSecond: results.operations.map(({ errorRate }) => errorRate),
    };
  },
  'operator-indicators': ({ alarmRaised, alarmNoticed, retrySucceeds, states, ...given }) => {
    const results = operator({
      errorFree: { states },
      timeliness: { taskTime: given.taskSeconds, deadline: given.deadlineSeconds },
      correction: { alarmRaised, alarmNoticed, retrySucceeds },
      availability: { absent: given.absentMinutes, total: given.shiftMinutes },
    });
    return { ...results, meanErrorFree: results.errorFree };
  },
  'task-success': ({ tasks, wrong, late }) => {
    const results = operator({ errorFree: { observed: tasks, errors: wrong }, timeliness: { observed: tasks, late } });
    return { correct: results.errorFree, timely: results.timeliness, success: results.taskSuccess };
  },
  'work-safety-overlap': ({ situations }) => {
    const { safety } = operator({ safety: { hazards: situations } });
    return { additiveValid: safety.additiveValid, additiveRaw: safety.additive, independentSafety: safety.probability };
  },
  'continuous-system': ({ timeliness, correction, ...given }) =>
    run({
      kind: 'human-machine',
      mode: 'continuous',
      equipment: { reliability: given.equipmentReliability },
      operator: {
        errorFree: given.operatorErrorFree,
        timeliness,
        correction,
        availability: given.operatorAvailability,
      },
    }),
  'discrete-system': ({ timeliness, correction, restoration, ...given }) => {
    const { paths, classicReliability, reliability } = run({
      kind: 'human-machine',
      mode: 'on-demand',
      equipment: { reliability: given.equipmentReliability, availability: given.equipmentAvailability, restoration },
      operator: { errorFree: given.operatorErrorFree, timeliness, correction },
    });
    return {
      terms: [paths.direct, paths.restored, paths.classicCorrected],
      reliability: classicReliability,
      reliabilityWithAvailabilityInCorrectionPath: reliability,
    };
  },
  'hot-pair-half-year': ({ failureRatePerYear, spares, timeYears }) => {
    const { importance, reliability, mttf, hazard } = ofUnit(failureRatePerYear, active(spares + 1), timeYears);
    return { unitReliability: importance[0].reliability, reliability, mttfYears: mttf, hazardPerYear: hazard };
  },
  'hot-versus-cold-pair': ({ failureRatePerYear, timeYears }) => {
    const [hot, standby] = [active(2), cold(1)].map((structure) => ofUnit(failureRatePerYear, structure, timeYears));
    return {
      hotReliability: hot.reliability,
      coldReliability: standby.reliability,
      hotMttfYears: hot.mttf,
      coldMttfYears: standby.mttf,
      coldHazardPerYear: standby.hazard,
    };
  },
  'cold-three-spares': ({ failureRatePerHour, spares, timeHours }) => {
    const [unit, group] = ['unit', cold(spares)].map((structure) => ofUnit(failureRatePerHour, structure, timeHours));
    return { unitReliability: unit.reliability, reliability: group.reliability, mttfHours: group.mttf };
  },
  'cold-pair-from-reliability': ({ unitReliability, timeHours, spares }) => {
    const components = { unit: { reliability: unitReliability, over: timeHours } };
    const { reliability, mttf, hazard, density } = system(components, cold(spares), timeHours);
    const failureRatePerHour = system(components, 'unit', timeHours).hazard;
    return { failureRatePerHour, reliability, mttfHours: mttf, hazardPerHour: hazard, densityPerHour: density };
  },
  'shared-spares-imperfect-switch': ({ workingUnits, spares, failureRatePerHour, switchSuccess, timeHours }) => {
    const [real, perfect] = [switchSuccess, 1].map((switchSuccess) =>
      ofUnit(failureRatePerHour, { ...cold(spares), working: workingUnits, switchSuccess }, timeHours),
    );
    return { reliability: real.reliability, mttfHours: real.mttf, reliabilityPerfectSwitch: perfect.reliability };
  },
  'system-versus-element-duplication': ({ elements, failureRatePerHour, spares, timeHours }) => {
    const whole = ofUnit(failureRatePerHour, active(spares + 1, 1, { copies: elements, of: 'unit' }), timeHours);
    const each = ofUnit(failureRatePerHour, { copies: elements, of: active(spares + 1) }, timeHours);
    return {
      systemLevelReliability: whole.reliability,
      elementLevelReliability: each.reliability,
      systemLevelMttfHours: whole.mttf,
      elementLevelMttfHours: each.mttf,
      systemLevelHazardPerHour: whole.hazard,
      elementLevelHazardPerHour: each.hazard,
    };
  },
  'derate-versus-duplicate': ({ chips, chipFailureRatePerHour: chip, switchChips, timeHours }) => {
    const board = { copies: chips, of: 'unit' };
    const switched = { series: [active(2, 1, board), { copies: switchChips, of: 'unit' }] };
    return {
      baseline: ofUnit(chip, board, timeHours).reliability,
      halvedRate: ofUnit(chip / 2, board, timeHours).reliability,
      duplicatedIdealSwitch: ofUnit(chip, active(2, 1, board), timeHours).reliability,
      duplicatedWithSwitch: ofUnit(chip, switched, timeHours).reliability,
    };
  },
  'mixed-power-supply': (given) => {
    const [north, south] = given.lineFailureRatesPerYear.map(rate);
    const { reliability, mttf } = system(
      {
        north,
        south,
        transformer: rate(given.transformerFailureRatePerYear),
        cable: rate(given.cableFailureRatePerYear),
      },
      { series: [{ parallel: ['north', 'south'] }, cold(1, 'transformer'), active(2, 1, 'cable')] },
      given.timeYears,
    );
    return { reliability, mttfYears: mttf };
  },
  'computer-five-blocks': ({ blocks, timeHours }) => {
    const components = named(blocks.map((block) => rate(block.failureRatePerHour)));
    const series = blocks.map(({ type, spares, k, n }, index) => {
      const name = `p${index}`;
      return { cold: cold(spares, name), kOfN: active(n, k, name), single: name }[type];
    });
    return {
      blockReliabilities: series.map((block) => system(components, block, timeHours).reliability),
      reliability: system(components, { series }, timeHours).reliability,
    };
  },
  'vote-three-words': ({ words }) => run({ kind: 'voting', outputs: words }).output,
  'two-of-three-break-even': ({ failureRatePerHour, k, n }) => {
    const results = run({ kind: 'voting', channels: n, needed: k, channel: rate(failureRatePerHour) });
    return {
      breakEvenChannelReliability: results.breakEvenReliability,
      breakEvenTimeHours: results.breakEvenTime,
      mttfHours: results.mttf,
      minSingleVoterReliability: results.leastVoterReliability,
      minTriplicatedVoterReliability: results.leastReplicatedVoterReliability,
    };
  },
  'voting-partition-optimum': ({ channelReliability, voterReliability, k, n }) => {
    const document = { kind: 'voting', channel: { reliability: channelReliability }, voterReliability };
    const results = run({ ...document, channels: n, needed: k });
    return {
      ...results,
      oneStage: results.reliability,
      oneStageTriplicatedVoter: results.replicatedVoterReliability,
      oneStageThreeOfFive: run({ ...document, channels: 5 }).reliability,
    };
  },
  'series-availability-two-models': ({ availabilities }) => {
    const elements = availabilities.map((availability) => ({ availability }));
    const [haltedDuringRepair, independent] = ['halted', 'running'].map(
      (duringRepair) => availability('series', { duringRepair, elements }).availability,
    );
    return { haltedDuringRepair, independent };
  },
  'nine-element-control-system': ({ failureRatesPerHour, repairRatesPerHour, missionHours }) => {
    const elements = failureRatesPerHour.map((failureRate, index) => ({
      failureRate,
      repairRate: repairRatesPerHour[index],
    }));
    const results = availability('series', { duringRepair: 'halted', elements, missionTime: missionHours });
    return {
      ...results,
      failureRatePerHour: results.failureRate,
      mtbfHours: results.meanUpTime,
      mttrHours: results.meanDownTime,
    };
  },
  'repairable-pair-four-variants': (given) => {
    const answers = {};
    for (const [name, standby] of Object.entries({ hot: 'active', cold: 'cold' }))
      for (const [staff, crews] of Object.entries({ OneCrew: 1, TwoCrews: 2 })) {
        const results = availability('redundant', { ...hourly(given), units: 2, standby, crews });
        answers[`${name}${staff}Availability`] = results.availability;
        answers[`${name}${staff}Unavailability`] = results.unavailability;
        answers[`${name}MttfHours`] = results.mttf;
      }
    return answers;
  },
  'cold-pair-mission-availability': ({ crews, missionHours, ...given }) => {
    const results = availability('redundant', {
      ...hourly(given),
      units: 2,
      standby: 'cold',
      crews,
      missionTime: missionHours,
    });
    return {
      stateProbabilities: probabilities(results),
      availability: results.availability,
      missionAvailabilityNoRepair: results.missionAvailabilityWithoutRepair,
      missionAvailabilityWithRepair: results.missionAvailability,
      pointAvailabilityFromNew: results.pointAvailability,
      reliabilityFromNewWithRepair: results.reliability,
      failureFrequencyPerHour: results.failureFrequency,
      meanUpHours: results.meanUpTime,
      meanDownHours: results.meanDownTime,
    };
  },
  'cold-pair-partial-coverage': (given) => {
    const [partial, full] = [given.coverage, 1].map((coverage) =>
      availability('monitored-pair', { ...hourly(given), coverage }),
    );
    return {
      stateProbabilities: probabilities(partial),
      availability: partial.availability,
      availabilityFullCoverage: full.availability,
    };
  },
  'periodic-inspection-optimum': (given) => {
    const results = availability('inspected', {
      ...hourly(given),
      coverage: given.coverage,
      inspectionInterval: given.meanInspectionIntervalHours,
      inspectionDuration: given.meanInspectionDurationHours,
    });
    return { ...results, bestMeanIntervalHours: results.bestInterval };
  },
  'minimax-two-layouts': (given) =>
    survivability(
      given,
      { cuts: given.cuts.map((links, index) => ({ links, probability: given.cutProbabilities[index] })) },
      (layout) => ({
        worstLoss: layout.cuts.map(({ worstLoss }) => worstLoss),
        expectedRemaining: layout.expectedWorstRemaining,
      }),
    ),
  'expected-quality-tree': (given) =>
    survivability(given, { linkLossProbability: given.linkLossProbability }, ({ randomLoss, cuts }) => ({
      expectedQuality: randomLoss.expectedValue,
      probabilityAnyTerminal: randomLoss.anyConnected,
      meanQualityGivenOneCut: cuts[0].meanRemaining,
    })),
  'multi-channel-launch': ({ channels, requiredChannels, timeHours, ...given }) => {
    const [common, channel] = [given.commonFailureRatesPerHour, given.channelFailureRatesPerHour].map((rates) =>
      rates.map(rate),
    );
    const components = { ...named([...common, ...channel]), vehicle: { reliability: given.vehicleSuccess } };
    const withCommon = (block) => system(components, { series: ['p0', 'p1', block] }, timeHours).reliability;
    return {
      commonReliability: inSeries(common, timeHours).reliability,
      channelReliability: inSeries(channel, timeHours).reliability,
      commonAndRequiredChannels: withCommon(active(channels, requiredChannels, { series: ['p2', 'p3'] })),
      atLeastOneSuccess: withCommon(active(channels, 1, { series: ['p2', 'p3', 'vehicle'] })),
    };
  },
  'availability-exponential': ({ failureRate, repairRate, t, mission }) => {
    const results = availability('unit', { failureRate, repairRate, pointTime: t, missionTime: mission });
    return { ...results, steadyAvailability: results.availability, repairProbabilityByT: results.repairProbability };
  },
  'parallel-identical': ({ n, rate: unit, t }) =>
    system(named(range(n).map(() => rate(unit))), { parallel: range(n).map((index) => `p${index}`) }, t),
  'cut-sets-bridge': ({ reliabilities, minimalCutSetsOneBased }) =>
    system(named(reliabilities.map((reliability) => ({ reliability }))), {
      cutSets: minimalCutSetsOneBased.map((cut) => cut.map((number) => `p${number - 1}`)),
    }),
  'load-sharing': loadSharing,
  'load-sharing-equal-stages': loadSharing,
  'nhpp-flow': ({ scale, exponent, t1, t2 }) => {
    const results = availability('failure-flow', { scale, exponent, age: t1, missionTime: t2 - t1, failureNumber: 3 });
    return {
      ...results,
      countProbabilities0to2: results.counts.slice(0, 3).map(({ probability }) => probability),
      meanTimeOfThirdFailureFromZero: results.meanTimeOfFailure,
    };
  },
};

test.each(cases)('$id', ({ id, inputs, expected }) => expectClose(ANSWERS[id](inputs), expected));
