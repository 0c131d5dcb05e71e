import { z } from 'zod';
import { allOf, branch, type Chances, cumulativeHazard, failing, working } from '../hardware/chances.js';
import { needed } from '../reports/quantities.js';
import { type Part, SIDES } from '../hardware/system/block.js';
import { drawBlock } from '../hardware/system/draw.js';
import { fixedLaw } from '../hardware/system/laws.js';
import { Model, type PartChances } from '../hardware/system/model.js';
import type { Setting } from '../hardware/system/release-part.js';
import {
  bySide,
  intensityFindings,
  RISK_ASSUMPTION,
  riskFindings,
  riskShares,
  sidesOf,
} from '../hardware/system/risk.js';
import { chancesAt, readSystem, releasesInSystem, systemFields } from '../hardware/system/system.js';
import { weakPointFindings } from '../hardware/system/weak-points.js';
import { probability } from '../reports/fields.js';
import { defineKind, documentSchema, type Findings, mergeFindings } from '../reports/kind.js';
import type { Warning } from '../warning.js';
import { type Operator, operatorSchema, operatorSuccess, readOperator } from './operator.js';

const readiness = {
  availability: probability.optional().describe('On demand: the chance that it is ready when called. 1 unless given.'),
  restoration: probability.optional().describe('On demand: the chance of restoring it in time. 0 unless given.'),
};

const schema = documentSchema('human-machine', {
  mode: z
    .enum(['continuous', 'on-demand'])
    .describe('Continuous: the operator steps in when the equipment fails. On demand: a task needs both.'),
  equipment: z.union(
    [z.strictObject({ reliability: probability, ...readiness }), z.strictObject({ ...systemFields, ...readiness })],
    'needs a reliability, or the components and structure of a system',
  ),
  operator: operatorSchema,
});

type HumanMachine = z.output<typeof schema>;

interface Equipment {
  model: Model;
  chancesOf: PartChances;
  details?: Findings;
}

export const humanMachineKind = defineKind({
  name: 'human-machine',
  title: 'Human-machine system',
  summary:
    'The reliability of equipment and its operator together, with the risk split among hardware, software and people.',
  schema,
  releases: ({ equipment }) => ('structure' in equipment ? releasesInSystem(equipment, 'equipment') : []),
  compute(document, context) {
    const equipment = readEquipment(document, { ...context, timeUnit: document.timeUnit });
    const operator = readOperator(document.operator, 'operator');
    const equipmentReliability = equipment.model.chances(equipment.chancesOf).works;
    return mergeFindings(
      document.mode === 'continuous'
        ? continuous(equipment, operator)
        : onDemand(equipment, operator, document.equipment),
      {
        results: { equipmentReliability },
        figures: [{ label: 'Equipment alone', value: equipmentReliability }],
        warnings: unusedFields(document),
      },
      equipment.details,
    );
  },
});

function readEquipment({ equipment }: HumanMachine, setting: Setting): Equipment {
  if ('reliability' in equipment) {
    const law = fixedLaw(working(equipment.reliability));
    const model = new Model({ type: 'part', name: 'equipment', side: 'hardware', note: 'fixed chance', law });
    return { model, chancesOf: chancesAt(0) };
  }
  const { model, notes } = readSystem(equipment, setting, 'equipment');
  const time = model.law().timeless
    ? (equipment.missionTime ?? 0)
    : needed(equipment.missionTime, 'equipment.missionTime', 'for parts that fail over time');
  const chancesOf = chancesAt(time);
  const intensities = time > 0 ? intensityFindings(model, chancesOf, time, setting.timeUnit) : undefined;
  return { model, chancesOf, details: mergeFindings(intensities, weakPointFindings(model, chancesOf), notes) };
}

function headline({ works, fails }: Chances): Findings {
  return {
    results: { reliability: works, unreliability: fails },
    figures: [
      { label: 'Reliability', value: works },
      { label: 'Unreliability', value: fails },
    ],
  };
}

function continuous({ model: equipment, chancesOf }: Equipment, operator: Operator): Findings {
  const rescue = operatorSuccess(operator);
  const rescuer: Part = { type: 'part', name: 'operator', side: 'people', note: 'steps in', law: fixedLaw(rescue) };
  const model = new Model({ type: 'gate', needed: 1, inputs: [equipment.structure, rescuer] });
  const system = model.chances(chancesOf);
  return mergeFindings(headline(system), riskFindings(sidesOf(model), riskShares(model, chancesOf), system.fails), {
    results: { operatorReliability: rescue.works },
    figures: [{ label: 'The operator makes up for a failure', value: rescue.works }],
    diagram: drawBlock(model.structure, chancesOf),
    assumptions: [
      'The operator can make up for a failure of the equipment, but never causes one. To count errors that do, make the operator a component.',
      RISK_ASSUMPTION,
    ],
  });
}

function onDemand({ model, chancesOf }: Equipment, operator: Operator, given: HumanMachine['equipment']): Findings {
  const { errorFree, timeliness, correction } = operator;
  const [ready, restored] = [working(given.availability ?? 1), working(given.restoration ?? 0)];
  const sound = model.chances(chancesOf);
  const usable = allOf(ready, sound);
  const afterRightAction = allOf(timeliness, branch(usable, failing(0), restored));
  const repaired = branch(errorFree, afterRightAction, allOf(usable, correction));
  const classic = branch(errorFree, afterRightAction, allOf(sound, correction));
  const rightInTime = errorFree.works * timeliness.works;
  const paths = {
    direct: usable.works * rightInTime,
    restored: usable.fails * restored.works * rightInTime,
    corrected: errorFree.fails * usable.works * correction.works,
    classicCorrected: errorFree.fails * sound.works * correction.works,
  };

  const byOperator = errorFree.works * timeliness.fails + errorFree.fails * usable.works * correction.fails;
  const byEquipment = usable.fails * (rightInTime * restored.fails + errorFree.fails);
  const unready = ready.works === 0 ? 1 : cumulativeHazard(ready) / cumulativeHazard(usable) || 0;
  const within = riskShares(model, chancesOf);
  const shares = bySide((side) => {
    const ofEquipment = (1 - unready) * within[side] + (side === 'hardware' ? unready : 0);
    return (byEquipment * ofEquipment + (side === 'people' ? byOperator : 0)) / (byEquipment + byOperator) || 0;
  });
  const sides = SIDES.filter((side) => side !== 'software' || sidesOf(model).includes(side));

  return mergeFindings(headline(repaired), riskFindings(sides, shares, repaired.fails), {
    results: { repairedReliability: repaired.works, classicReliability: classic.works, paths },
    figures: [{ label: 'By the classic formula, which is flawed', value: classic.works }],
    tables: [
      {
        title: 'Ways to succeed',
        columns: ['Path', 'Repaired formula', 'Classic formula'],
        rows: [
          ['Equipment and operator both do their part', paths.direct, paths.direct],
          ['The equipment is restored in time', paths.restored, paths.restored],
          ['An error is corrected', paths.corrected, paths.classicCorrected],
        ],
      },
    ],
    diagram: drawBlock(model.structure, chancesOf),
    assumptions: [
      'The reliability is by the repaired formula. The classic one lets an error be corrected on equipment that was not available, so it can be too high.',
      'Lateness, and an uncorrected error on working equipment, count against people. Other failures count against the equipment, and its unavailability against hardware.',
    ],
  });
}

function unusedFields({ mode, equipment, operator }: HumanMachine): Warning[] {
  const fields =
    mode === 'continuous'
      ? { 'equipment.availability': equipment.availability, 'equipment.restoration': equipment.restoration }
      : { 'operator.availability': operator.availability };
  return Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(([path]) => ({ code: 'unused-field', message: `${path} plays no part in the ${mode} formula.` }));
}
