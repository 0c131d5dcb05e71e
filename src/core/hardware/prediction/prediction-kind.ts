import { sum } from '../../numerics/arithmetic.js';
import { curve, linearGrid } from '../../reports/curves.js';
import { formatReportValue } from '../../reports/format-value.js';
import { defineKind, duration, type Findings, perUnit } from '../../reports/kind.js';
import { chartOf, figuresOf, ifGiven, range, tableOf, warnIf } from '../../reports/presenting.js';
import { needed } from '../../reports/quantities.js';
import { cumulativeHazard, type RatedPart, rateParts, ratePhases } from './rates.js';
import { type Prediction, predictionSchema } from './schema.js';

export const predictionKind = defineKind({
  name: 'prediction',
  title: 'Reliability prediction',
  summary: 'The failure rate of equipment from its parts list, mission phases, and the allocation of a target.',
  schema: predictionSchema,
  compute,
});

function compute(document: Prediction): Findings {
  const { targetReliability, band, timeUnit: unit } = document;
  const listed = rateParts(document);
  const listedRate = sum(listed.map(({ count, rate }) => count * rate));
  const phases = ratePhases(document, listedRate);
  const cycle = phases.length > 0 ? sum(phases.map((phase) => phase.duration)) : undefined;
  const hazardBy = (time: number): number => (cycle ? cumulativeHazard(phases, time) : listedRate * time);
  const rate = cycle ? hazardBy(cycle) / cycle : listedRate;
  const missionTime = document.missionTime ?? cycle;
  const hazard = ifGiven(missionTime, hazardBy);
  const spread = listed.length > 0 ? shareOf(deviationOfTotal(listed, band), listedRate) : undefined;
  const worst = 1 + band.sigmas * (spread ?? 0);
  const goal = ifGiven(targetReliability, (level) => {
    const time = needed(missionTime, 'missionTime', 'with targetReliability');
    return { allowed: -Math.log(level), time, spent: hazardBy(time) };
  });
  const parts = listed.map((part) => {
    const share = shareOf(part.count * part.rate, listedRate);
    return {
      ...part,
      totalRate: part.count * part.rate,
      share,
      allocatedRate: goal && (share > 0 ? (share * goal.allowed) / goal.time : 0),
      allocatedReliability: goal && Math.exp(-share * goal.allowed),
    };
  });
  const results = {
    rate,
    mttf: 1 / rate,
    reliability: ifGiven(hazard, (spent) => Math.exp(-spent)),
    unreliability: ifGiven(hazard, (spent) => -Math.expm1(-spent)),
    band: ifGiven(spread, (share) => ({
      sd: rate * share,
      lower: rate * Math.max(0, 2 - worst),
      upper: rate * worst,
      reliabilityAtUpper: ifGiven(hazard, (spent) => Math.exp(-spent * worst)),
    })),
    allowedRate: goal && goal.allowed / goal.time,
    meetsTarget: goal && goal.spent * worst <= goal.allowed,
    parts,
    phases: phases.map((phase) => ({ ...phase, share: shareOf(phase.rate * phase.duration, hazardBy(cycle ?? 0)) })),
  };
  const ranked = parts.toSorted((a, b) => b.share - a.share);
  const times = linearGrid(0, missionTime ?? 2 / rate);
  return {
    results,
    figures: figuresOf(
      [cycle ? 'Failure rate, averaged over the phases' : 'Failure rate', rate, perUnit(unit)],
      [`Band of ±${band.sigmas} standard deviations`, ifGiven(results.band, range), perUnit(unit)],
      ['Mean time to failure', results.mttf, unit],
      [`Reliability over ${duration(missionTime, unit)}`, results.reliability],
      ['Reliability at the top of the band', results.band?.reliabilityAtUpper],
      ['Failure rate that the target allows', results.allowedRate, perUnit(unit)],
      [`Meets the target of ${targetReliability}`, results.meetsTarget],
      ['Largest contributor', rate > 0 ? ranked.at(0)?.name : undefined],
    ),
    tables: [
      ...tableOf(`Parts, largest contributor first (rates ${perUnit(unit)})`, ranked, {
        Part: (part) => part.name,
        Count: (part) => part.count,
        'Base rate': (part) => part.baseRate,
        Factor: (part) => part.factor,
        'Total rate': (part) => part.totalRate,
        Share: (part) => part.share,
        'Allocated rate': (part) => part.allocatedRate,
      }),
      ...tableOf('Phases', results.phases, {
        Phase: (phase) => phase.name,
        [`Duration (${unit})`]: (phase) => phase.duration,
        [`Rate (${perUnit(unit)})`]: (phase) => phase.rate,
        'Share of failures': (phase) => phase.share,
      }),
    ],
    charts: [
      chartOf('Reliability', `Time (${unit})`, 'Reliability', [
        curve('Predicted', times, (time) => Math.exp(-hazardBy(time))),
        curve('At the top of the band', worst > 1 ? times : [], (time) => Math.exp(-hazardBy(time) * worst)),
      ]),
    ],
    warnings: warnIf(
      results.meetsTarget === false,
      'target-missed',
      `The target is missed${worst > 1 ? ' at the top of the band' : ''}: the failure rate must fall by a factor of ` +
        `${formatReportValue(goal ? (goal.spent * worst) / goal.allowed : null)}.`,
    ),
    assumptions: assumptionsOf(document),
  };
}

/** Where nothing can fail, nothing has a share. */
function shareOf(part: number, whole: number): number {
  return whole > 0 ? part / whole : 0;
}

function deviationOfTotal(parts: RatedPart[], { relativeSd, sharedByType }: Prediction['band']): number {
  return relativeSd * Math.sqrt(sum(parts.map(({ count, rate }) => (sharedByType ? count ** 2 : count) * rate ** 2)));
}

function assumptionsOf({ parts, phases, band, targetReliability }: Prediction): string[] {
  return [
    'Any one failure stops the equipment. Failures are independent and rates do not change with age.',
    'Rates and factors are those of the document; none comes from a handbook.',
    phases.length > 0 && 'The phases repeat in order. Mean time to failure is the reciprocal of their average rate.',
    parts.length > 0 &&
      `The band is a rule of thumb: each rate has a standard deviation of ${formatReportValue(band.relativeSd)} of itself, ` +
        (band.sharedByType ? 'shared by the parts of a row.' : 'independently for every single part.'),
    parts.length > 0 &&
      targetReliability !== undefined &&
      'The target is checked at the top of the band, and is allocated to rows in proportion to their rates.',
  ].filter((sentence) => sentence !== false);
}
