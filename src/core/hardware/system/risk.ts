import { sum } from '../../numerics/arithmetic.js';
import { integrate } from '../../numerics/quadrature.js';
import { type Findings, perUnit, type TimeUnit } from '../../reports/kind.js';
import { type Chances, cumulativeHazard, fromCumulativeHazard, working } from '../chances.js';
import { type Part, type Side, SIDES } from './block.js';
import type { Model, PartChances } from './model.js';

export type BySide = Record<Side, number>;

/** Stands in for the infinite hazard of a part that is sure to fail. */
const MOST_HAZARD = 700;

export function bySide(valueOf: (side: Side) => number): BySide {
  return { hardware: valueOf('hardware'), software: valueOf('software'), people: valueOf('people') };
}

export function sidesOf(model: Model): Side[] {
  return SIDES.filter((side) => model.parts.some((part) => part.side === side));
}

/**
 * The share of system failures in which each side's part is the one that brings the system down, when every part's
 * hazard is spread evenly over the mission. For a series of constant rates it is the side's share of the total rate.
 */
export function riskShares(model: Model, chancesOf: PartChances): BySide {
  const sides = sidesOf(model);
  if (sides.length === 1) return bySide((side) => Number(side === sides[0]));
  const hazards = new Map(model.parts.map((part) => [part, Math.min(MOST_HAZARD, cumulativeHazard(chancesOf(part)))]));
  const hazardOf = (part: Part): number => hazards.get(part) ?? 0;
  const known = new Map<number, BySide>();
  const densities = (progress: number): BySide => {
    const soFar = (part: Part): Chances => fromCumulativeHazard(progress * hazardOf(part));
    const result = bySide(() => 0);
    for (const [part, importance] of model.importances(soFar))
      result[part.side] += importance * hazardOf(part) * soFar(part).works;
    known.set(progress, result);
    return result;
  };
  // Where the system is long dead by the end, all that matters happens early.
  let end = 1;
  while (model.chances((part) => fromCumulativeHazard((end / 2) * hazardOf(part))).works < 1e-20) end /= 2;
  const caused = bySide((side) =>
    integrate((progress) => (known.get(progress) ?? densities(progress))[side], 0, end, 1e-8),
  );
  const all = sum(Object.values(caused));
  return bySide((side) => (all > 0 ? caused[side] / all : 0));
}

export function riskFindings(sides: Side[], shares: BySide, unreliability: number): Findings {
  const of = (side: Side): { share: number; unreliability: number } => ({
    share: shares[side],
    unreliability: shares[side] * unreliability,
  });
  const results = { risk: { hardware: of('hardware'), software: of('software'), people: of('people') } };
  if (sides.length === 1) return { results };
  return {
    results,
    tables: [
      {
        title: 'Where the risk lies',
        columns: ['Side', 'Share of the risk (%)', 'Unreliability'],
        rows: sides.map((side) => [side, 100 * shares[side], of(side).unreliability]),
      },
    ],
  };
}

export const RISK_ASSUMPTION =
  'A failure counts against the side whose part fails last and so brings the system down, with the hazard of every part spread evenly over the mission.';

/** Each side's mean failure intensity over the mission, were everything else perfect. */
export function intensityFindings(
  model: Model,
  chancesOf: PartChances,
  time: number,
  unit: TimeUnit,
): Findings | undefined {
  const sides = sidesOf(model);
  if (!sides.includes('software') || !sides.includes('hardware')) return undefined;
  const alone = (side: Side, chances = chancesOf): number =>
    cumulativeHazard(model.chances((part) => (part.side === side ? chances(part) : working(1))));
  const ofAllParts = (side: Side): number =>
    sum(
      [...model.partCounts].map(([part, count]) =>
        part.side === side ? count * cumulativeHazard(chancesOf(part)) : 0,
      ),
    );
  const eachCanStopIt = (['hardware', 'software'] as const).every((side) => alone(side, () => working(0)) > 0);
  const hazardOf = eachCanStopIt ? alone : ofAllParts;
  const [hardwareIntensity, softwareIntensity] = [hazardOf('hardware') / time, hazardOf('software') / time];
  const softwareBelowHardware = softwareIntensity < hardwareIntensity;
  return {
    results: { hardwareIntensity, softwareIntensity, softwareBelowHardware },
    figures: [
      { label: 'Software failure intensity', value: softwareIntensity, unit: perUnit(unit) },
      { label: 'Hardware failure intensity', value: hardwareIntensity, unit: perUnit(unit) },
      { label: 'Software is below hardware', value: softwareBelowHardware },
    ],
    assumptions: [
      eachCanStopIt
        ? 'The intensity of a side is the mean failure rate of the system over the mission, were the other sides perfect.'
        : 'Hardware or software cannot stop the system on its own, so the intensity of a side is the sum over its parts.',
    ],
  };
}
