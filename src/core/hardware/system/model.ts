import { InputError } from '../../input-error.js';
import { sum } from '../../numerics/arithmetic.js';
import type { Chances } from '../chances.js';
import { type Block, type Copies, isSeries, type Law, type Part, partCounts, type Unit, unitsOf } from './block.js';
import { CutSets } from './cut-sets.js';
import { DecisionDiagram, unlessTooLarge } from './decision-diagram.js';
import { Evaluator } from './evaluator.js';
import { kOfN, kOfNSlope } from './k-of-n.js';
import { smallGatesFirst } from './variable-order.js';

/** The chances of each part, at some time or under some supposition. */
export type PartChances = (part: Part) => Chances;

const STEP_BUDGETS = [150_000, 1_500_000];
const ORDERS = [unitsOf, smallGatesFirst];

export function atTime(time: number): PartChances {
  return (part) => part.law.at(time);
}

/** The exact logic of a structure, however often a part appears in it. */
export class Model {
  readonly units: Unit[];
  readonly partCounts: Map<Part, number>;
  private readonly diagram: DecisionDiagram;
  private readonly root: number;
  private readonly evaluator: Evaluator;
  private readonly copied = new Map<Copies, Model>();

  constructor(readonly structure: Block) {
    const { units, diagram, root } = compile(structure);
    this.units = units;
    this.diagram = diagram;
    this.root = root;
    this.evaluator = new Evaluator(diagram, [root]);
    this.partCounts = partCounts(structure);
  }

  get parts(): Part[] {
    return [...this.partCounts.keys()];
  }

  chances(chancesOf: PartChances): Chances {
    return this.evaluator.chances(this.unitChances(chancesOf))[0];
  }

  /** In the order of `units`. */
  unitChances(chancesOf: PartChances): Chances[] {
    return this.units.map((unit) =>
      unit.type === 'part' ? chancesOf(unit) : kOfN(unit.needed, unit.count, this.modelOf(unit).chances(chancesOf)),
    );
  }

  /** How fast the system's chance of failing grows with that of each part, all its copies together. */
  importances(chancesOf: PartChances): Map<Part, number> {
    const importances = new Map<Part, number>();
    const add = (part: Part, value: number): unknown => importances.set(part, (importances.get(part) ?? 0) + value);
    for (const [variable, importance] of this.evaluator.importances(this.unitChances(chancesOf)).entries()) {
      const unit = this.units[variable];
      if (unit.type === 'part') add(unit, importance);
      else {
        const copy = this.modelOf(unit);
        const slope = kOfNSlope(unit.needed, unit.count, copy.chances(chancesOf));
        for (const [part, within] of copy.importances(chancesOf)) add(part, importance * slope * within);
      }
    }
    return importances;
  }

  law(): Law {
    const { structure, parts } = this;
    if (structure.type === 'part') return structure.law;
    const rate = sum([...this.partCounts].map(([{ law }, count]) => (law.rate ?? NaN) * count));
    return {
      at: (time) => this.chances(atTime(time)),
      density: (time) => sum([...this.importances(atTime(time))].map(([{ law }, slope]) => slope * law.density(time))),
      rate: isSeries(structure) && !Number.isNaN(rate) ? rate : undefined,
      timeless: parts.every(({ law }) => law.timeless),
    };
  }

  /** Over the positions in `units`; undefined where they are too tangled to work out. */
  cutSets(): CutSets | undefined {
    return unlessTooLarge(() => new CutSets(this.diagram, this.root));
  }

  private modelOf(copies: Copies): Model {
    const model = this.copied.get(copies) ?? new Model(copies.of);
    this.copied.set(copies, model);
    return model;
  }
}

/** The size of a diagram depends on the order of its variables, so a second order is tried before a larger budget. */
function compile(structure: Block): { units: Unit[]; diagram: DecisionDiagram; root: number } {
  for (const budget of STEP_BUDGETS)
    for (const order of ORDERS) {
      const units = order(structure);
      const diagram = new DecisionDiagram(budget);
      const nodes = new Map<Block, number>(units.map((unit, variable) => [unit, diagram.test(variable)]));
      const nodeOf = (block: Block): number =>
        block.type === 'gate' ? diagram.atLeast(block.needed, block.inputs.map(nodeOf)) : (nodes.get(block) as number);
      const root = unlessTooLarge(() => nodeOf(structure));
      if (root !== undefined) return { units, diagram, root };
    }
  throw InputError.at(
    'structure',
    'is too tangled to solve exactly. Write groups of identical parts as "copies", or split it into several reports',
  );
}
