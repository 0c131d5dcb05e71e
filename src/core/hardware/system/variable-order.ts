import { type Block, type Gate, type Unit, unitsOf } from './block.js';

function gatesOf(block: Block): Gate[] {
  return block.type === 'gate' ? [block, ...block.inputs.flatMap(gatesOf)] : [];
}

/**
 * An order that keeps together the units of each small gate, wherever they first appear: it always completes the gate
 * with the fewest units left, preferring one that was touched last.
 */
export function smallGatesFirst(root: Block): Unit[] {
  const gates = [...new Set(gatesOf(root))].map((gate) => ({ left: new Set(unitsOf(gate)), touched: 0 }));
  const order: Unit[] = [];
  for (let open = gates; open.length > 0; open = open.filter(({ left }) => left.size > 0)) {
    const next = open.reduce((a, b) => ((b.left.size - a.left.size || a.touched - b.touched) < 0 ? b : a));
    for (const unit of [...next.left]) {
      order.push(unit);
      for (const gate of open) if (gate.left.delete(unit)) gate.touched = order.length;
    }
  }
  return order;
}
