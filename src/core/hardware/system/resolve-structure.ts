import { InputError } from '../../input-error.js';
import { listNames } from '../../reports/format-value.js';
import type { Warning } from '../../warning.js';
import { pathTo } from '../../reports/quantities.js';
import { type Block, type Gate, type Part, partCounts } from './block.js';
import { Model } from './model.js';
import { identicalStandbyLaw, listedStandbyLaw } from './standby.js';
import type { Structure } from './structure-schema.js';

const MOST_BLOCKS = 20_000;
const MOST_UNITS = 2000;
const MOST_DEPTH = 40;

type StandbyStructure = Extract<Structure, { standby: unknown }>;

export interface Layout {
  structure: Structure;
  subsystems?: Record<string, Structure>;
  /** Set where standby groups make no sense, to say why. */
  noStandby?: string;
}

/** Where a block stands: what is named in one scope is one physical thing. */
interface Place {
  path: string;
  depth: number;
  scope: Map<string, Block>;
}

export function resolveStructure(layout: Layout, parts: Part[], path = ''): { root: Block; warnings: Warning[] } {
  const resolver = new Resolver(layout, parts, path);
  const scope = new Map<string, Block>();
  const root = resolver.resolve(layout.structure, { path: pathTo(path, 'structure'), depth: 0, scope });
  return { root, warnings: resolver.warnings(scope) };
}

class Resolver {
  private readonly parts: Map<string, Part>;
  private readonly subsystems: Map<string, Structure>;
  private readonly used = new Set<string>();
  private readonly copied = new Set<string>();
  private readonly inStandby = new WeakMap<Place['scope'], Set<string>>();
  private readonly opened: string[] = [];
  private readonly sizes = new Map<Block, number>();
  private blocks = 0;
  private units = 0;

  constructor(
    private readonly layout: Layout,
    parts: Part[],
    private readonly path: string,
  ) {
    this.parts = new Map(parts.map((part) => [part.name, part]));
    this.subsystems = new Map(Object.entries(layout.subsystems ?? {}));
    const clash = parts.find(({ name }) => this.subsystems.has(name));
    if (clash) throw InputError.at(pathTo(path, `subsystems.${clash.name}`), 'is also the name of a component');
  }

  warnings(scope: Place['scope']): Warning[] {
    const unused = [...this.parts.keys(), ...this.subsystems.keys()].filter((name) => !this.used.has(name));
    const both = [...this.copied].filter((name) => scope.has(name));
    const warnings = [
      { code: 'unused-components', names: unused, text: 'Not in the structure, and so without effect' },
      { code: 'copied-and-shared', names: both, text: 'Copies are new parts, independent of the other uses of' },
    ];
    return warnings
      .filter(({ names }) => names.length > 0)
      .map(({ code, names, text }) => ({ code, message: `${text}: ${listNames(names)}.` }));
  }

  resolve(structure: Structure, place: Place): Block {
    this.count(1, place);
    if (place.depth > MOST_DEPTH) throw InputError.at(place.path, `lies more than ${MOST_DEPTH} blocks deep`);
    if (typeof structure === 'string') return this.named(structure, place);
    if ('series' in structure)
      return gate(structure.series.length, this.each(structure.series, within(place, 'series')));
    if ('parallel' in structure) return gate(1, this.each(structure.parallel, within(place, 'parallel')));
    if ('cutSets' in structure) {
      const cuts = structure.cutSets.map((cut, index) => gate(1, this.each(cut, within(place, `cutSets[${index}]`))));
      return gate(cuts.length, cuts);
    }
    if ('pathSets' in structure) {
      const paths = structure.pathSets.map((names, index) => this.each(names, within(place, `pathSets[${index}]`)));
      return gate(
        1,
        paths.map((blocks) => gate(blocks.length, blocks)),
      );
    }
    if ('standby' in structure) return this.unit(this.standby(structure, place), place);
    const group = this.vote(structure, place);
    return structure.voter ? gate(2, [group, this.resolve(structure.voter, within(place, 'voter'))]) : group;
  }

  private vote(structure: Extract<Structure, { of: unknown }>, place: Place): Block {
    const count = 'copies' in structure ? structure.copies : structure.of.length;
    const needed = structure.atLeast ?? count;
    if (needed > count) throw InputError.at(`${place.path}.atLeast`, `cannot be more than the ${count} that there are`);
    if (!('copies' in structure)) return gate(needed, this.each(structure.of, within(place, 'of')));
    const of = this.copy(structure.of, within(place, 'of'));
    const name = `${needed === count ? count : `${needed} of ${count}`} × ${nameOf(of)}`;
    return this.unit({ type: 'copies', needed, count, of, name }, place);
  }

  private each(structures: Structure[], place: Place): Block[] {
    return structures.map((structure, index) => this.resolve(structure, { ...place, path: `${place.path}[${index}]` }));
  }

  private named(name: string, place: Place): Block {
    if (this.inStandby.get(place.scope)?.has(name)) throw sharedStandbyUnit(name, place.path);
    const known = place.scope.get(name);
    if (known) {
      this.count(this.sizes.get(known) ?? 0, place);
      return known;
    }
    const part = this.parts.get(name);
    const block = part ? this.unit(part, place) : this.subsystem(name, place);
    this.used.add(name);
    place.scope.set(name, block);
    return block;
  }

  private subsystem(name: string, place: Place): Block {
    const structure = this.subsystems.get(name);
    if (structure === undefined)
      throw InputError.at(place.path, `"${name}" is not among the components: ${listNames([...this.parts.keys()])}`);
    if (this.opened.includes(name)) throw InputError.at(place.path, `the subsystem "${name}" contains itself`);
    this.opened.push(name);
    const before = this.blocks;
    const path = pathTo(this.path, `subsystems.${name}`);
    const block = this.resolve(structure, { ...place, path, depth: place.depth + 1 });
    this.opened.pop();
    // A subsystem that is only another name for something must stay that very thing.
    if (typeof structure !== 'string') block.name = name;
    this.sizes.set(block, this.blocks - before);
    return block;
  }

  private copy(structure: Structure, place: Place): Block {
    const scope = new Map<string, Block>();
    const block = this.resolve(structure, { ...place, scope });
    for (const name of scope.keys()) this.copied.add(name);
    return block;
  }

  /** A unit of a standby list starts to age when it takes over, so it cannot also be at work elsewhere. */
  private listedUnit(structure: Structure, place: Place): Block {
    const scope = new Map<string, Block>();
    const block = this.resolve(structure, { ...place, scope });
    const taken = this.inStandby.get(place.scope) ?? new Set<string>();
    for (const name of [...scope.keys(), ...(this.inStandby.get(scope) ?? [])]) {
      if (taken.has(name) || place.scope.has(name)) throw sharedStandbyUnit(name, place.path);
      taken.add(name);
    }
    this.inStandby.set(place.scope, taken);
    return block;
  }

  private standby(structure: StandbyStructure, place: Place): Part {
    const { path } = place;
    if (this.layout.noStandby) throw InputError.at(path, this.layout.noStandby);
    const units =
      'spares' in structure
        ? [this.copy(structure.standby, within(place, 'standby'))]
        : structure.standby.map((unit, index) => this.listedUnit(unit, within(place, `standby[${index}]`)));
    const sides = new Set(units.flatMap((unit) => [...partCounts(unit).keys()].map(({ side }) => side)));
    if (sides.size > 1) throw InputError.at(`${path}.standby`, `cannot mix ${[...sides].join(' and ')}`);
    const laws = units.map((unit) => new Model(unit).law());
    const common = {
      type: 'part',
      side: [...sides][0],
      note: `${structure.waitingRate > 0 ? 'warm' : 'cold'} standby`,
    } as const;
    if (!('spares' in structure))
      return { ...common, name: units.map(nameOf).join(', then '), law: listedStandbyLaw(laws, structure, path) };
    const { working, spares } = structure;
    const name = `${working > 1 ? `${working} × ` : ''}${nameOf(units[0])} + ${spares} spare${spares === 1 ? '' : 's'}`;
    return { ...common, name, law: identicalStandbyLaw(laws[0], structure, path) };
  }

  private unit(block: Block, { path }: Place): Block {
    if (++this.units > MOST_UNITS)
      throw InputError.at(path, `brings the structure above ${MOST_UNITS} parts. Write identical ones as "copies"`);
    return block;
  }

  private count(blocks: number, { path }: Place): void {
    this.blocks += blocks;
    if (this.blocks > MOST_BLOCKS) throw InputError.at(path, `brings the structure above ${MOST_BLOCKS} blocks`);
  }
}

function gate(needed: number, inputs: Block[]): Gate {
  return { type: 'gate', needed, inputs };
}

function within(place: Place, field: string): Place {
  return { ...place, path: `${place.path}.${field}`, depth: place.depth + 1 };
}

function nameOf(block: Block): string {
  return block.name ?? `(${listNames([...partCounts(block).keys()].map(({ name }) => name))})`;
}

function sharedStandbyUnit(name: string, path: string): InputError {
  return InputError.at(
    path,
    `"${name}" is a unit of a standby list and cannot be used again. For identical units write { standby: ${name}, spares: 1 }; to use a whole group twice, name it under "subsystems"`,
  );
}
