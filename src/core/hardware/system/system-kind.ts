import { curve, linearGrid } from '../../reports/curves.js';
import { openProbability } from '../../reports/fields.js';
import {
  defineKind,
  documentSchema,
  duration,
  type Findings,
  mergeFindings,
  perUnit,
  type TimeUnit,
} from '../../reports/kind.js';
import type { ReportChart } from '../../reports/report.js';
import { type Chances, cumulativeHazard, opposite } from '../chances.js';
import type { Law } from './block.js';
import { drawBlock } from './draw.js';
import { meanLife, timeToHazard } from './laws.js';
import type { Model } from './model.js';
import { intensityFindings, RISK_ASSUMPTION, riskFindings, riskShares, sidesOf } from './risk.js';
import { chancesAt, readSystem, releasesInSystem, systemFields } from './system.js';
import { weakPointFindings } from './weak-points.js';

const CHART_POINTS = 41;

export const systemKind = defineKind({
  name: 'system',
  title: 'System reliability',
  summary: 'Reliability, mean life and weakest parts of a block diagram of hardware, software releases and operators.',
  schema: documentSchema('system', {
    ...systemFields,
    targetReliability: openProbability.optional().describe('Adds how long the system meets it, and what would.'),
  }),
  releases: (document) => releasesInSystem(document),
  compute(document, context) {
    const { timeUnit, targetReliability } = document;
    const { model, notes } = readSystem(document, { ...context, timeUnit });
    const law = model.law();
    const time = document.missionTime ?? (law.timeless ? 0 : undefined);
    return mergeFindings(
      time === undefined ? withoutMission(model) : missionFindings(model, time, timeUnit),
      law.timeless ? { results: { mttf: null } } : lifeFindings(law, time, timeUnit),
      targetReliability === undefined ? undefined : targetFindings(law, targetReliability, time, timeUnit),
      notes,
    );
  },
});

function withoutMission(model: Model): Findings {
  return {
    results: { reliability: null, unreliability: null },
    warnings: [
      { code: 'no-mission-time', message: 'Give a missionTime to get the reliability and the weakest parts.' },
    ],
    diagram: drawBlock(model.structure),
  };
}

function missionFindings(model: Model, time: number, unit: TimeUnit): Findings {
  const chancesOf = chancesAt(time);
  const { works, fails } = model.chances(chancesOf);
  const sides = sidesOf(model);
  return mergeFindings(
    {
      results: { reliability: works, unreliability: fails },
      figures: [
        { label: time > 0 ? `Reliability over ${duration(time, unit)}` : 'Reliability', value: works },
        { label: 'Unreliability', value: fails },
      ],
      diagram: drawBlock(model.structure, chancesOf),
      assumptions: sides.length > 1 ? [RISK_ASSUMPTION] : [],
    },
    riskFindings(sides, riskShares(model, chancesOf), fails),
    time > 0 ? intensityFindings(model, chancesOf, time, unit) : undefined,
    weakPointFindings(model, chancesOf),
  );
}

function lifeFindings(law: Law, time: number | undefined, unit: TimeUnit): Findings {
  const mttf = meanLife(law);
  const density = time === undefined ? undefined : law.density(time);
  const hazard = time === undefined ? undefined : hazardAt(law, time);
  const span = mttf > 0 && mttf < Infinity ? 3 * mttf : time;
  const message = 'There is no mean time to failure: parts that may never fail can keep the system working for ever.';
  return {
    results: { mttf, hazard, density },
    figures: [
      { label: 'Mean time to failure', value: mttf, unit },
      ...(hazard === undefined ? [] : [{ label: 'Failure rate at the end', value: hazard, unit: perUnit(unit) }]),
    ],
    warnings: mttf === Infinity ? [{ code: 'infinite-mttf', message }] : [],
    charts: span === undefined ? [] : lifeCharts(law, span, time, unit),
  };
}

function hazardAt(law: Law, time: number): number {
  return law.rate ?? law.density(time) / law.at(time).works;
}

function lifeCharts(law: Law, span: number, mission: number | undefined, unit: TimeUnit): ReportChart[] {
  const x = { label: `Time (${unit})` };
  const whole = linearGrid(0, span, CHART_POINTS);
  const reliability = curve('Reliability', whole, (time) => law.at(time).works);
  const hazard = curve('Failure rate', whole.slice(1), (time) => hazardAt(law, time));
  const charts: ReportChart[] = [
    { title: 'Reliability over the whole life', x, y: { label: 'Reliability' }, series: [reliability] },
    { title: 'Failure rate', x, y: { label: `Failures ${perUnit(unit)}` }, series: [hazard] },
  ];
  if (mission === undefined) return charts;
  const unreliability = curve('Unreliability', linearGrid(0, mission, CHART_POINTS), (time) => law.at(time).fails);
  return [
    { title: 'Unreliability during the mission', x, y: { label: 'Unreliability' }, series: [unreliability] },
    ...charts,
  ];
}

function targetFindings(law: Law, target: number, time: number | undefined, unit: TimeUnit): Findings {
  const timeToTarget = timeToHazard(law, -Math.log(target), time);
  const lasting: Findings = {
    results: { timeToTarget },
    figures: law.timeless ? [] : [{ label: `Reliability stays above ${target} for`, value: timeToTarget, unit }],
    warnings:
      timeToTarget === 0 && !law.timeless
        ? [{ code: 'infeasible-target', message: `No mission is short enough: the system starts below ${target}.` }]
        : [],
  };
  return mergeFindings(time === undefined ? undefined : redundancyFindings(law.at(time), target), lasting);
}

function redundancyFindings(system: Chances, target: number): Findings {
  const meetsTarget = system.works >= target;
  // The allowance keeps a target that is met exactly from being rounded up to one copy more.
  const copiesForTarget = meetsTarget ? 1 : Math.ceil(-Math.log1p(-target) / cumulativeHazard(opposite(system)) - 1e-9);
  return {
    results: { meetsTarget, copiesForTarget },
    figures: [
      { label: `Meets the target of ${target}`, value: meetsTarget },
      ...(meetsTarget ? [] : [{ label: 'Whole systems in parallel that would', value: copiesForTarget }]),
    ],
  };
}
