import type { Chances } from '../chances.js';

export const SIDES = ['hardware', 'software', 'people'] as const;
export type Side = (typeof SIDES)[number];

/** How the chance of having failed grows with time. */
export interface Law {
  at(time: number): Chances;
  density(time: number): number;
  /** Set where the failure rate is constant. */
  rate?: number;
  /** Set where the chances are the same at every time. */
  timeless?: boolean;
}

export interface Part {
  type: 'part';
  name: string;
  side: Side;
  /** A few words for the diagram. */
  note: string;
  law: Law;
}

export interface Gate {
  type: 'gate';
  needed: number;
  inputs: Block[];
  name?: string;
}

/** Independent copies of a block, which share nothing with the rest of the system. */
export interface Copies {
  type: 'copies';
  needed: number;
  count: number;
  of: Block;
  name: string;
}

/** A structure with its names looked up. The same object in two places is the same physical thing. */
export type Block = Part | Gate | Copies;

/** What one variable of a decision diagram stands for. */
export type Unit = Part | Copies;

/** Each once, in the order in which they first appear. */
export function unitsOf(block: Block): Unit[] {
  return block.type === 'gate' ? [...new Set(block.inputs.flatMap(unitsOf))] : [block];
}

/** How many there are of each part, copies included. */
export function partCounts(block: Block): Map<Part, number> {
  const counts = new Map<Part, number>();
  for (const unit of unitsOf(block)) {
    const [within, copies] = unit.type === 'part' ? [new Map([[unit, 1]]), 1] : [partCounts(unit.of), unit.count];
    for (const [part, count] of within) counts.set(part, (counts.get(part) ?? 0) + count * copies);
  }
  return counts;
}

export function isSeries(block: Block): boolean {
  if (block.type === 'part') return true;
  if (block.type === 'copies') return block.needed === block.count && isSeries(block.of);
  return block.needed === block.inputs.length && block.inputs.every(isSeries);
}
