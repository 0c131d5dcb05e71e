import type { BlockDiagram } from '../../reports/report.js';
import type { Block, Copies } from './block.js';
import { kOfN } from './k-of-n.js';
import type { PartChances } from './model.js';

const MOST_COPIES_DRAWN = 4;

/** Blocks show their chance of working where `chancesOf` is given. */
export function drawBlock(block: Block, chancesOf?: PartChances): BlockDiagram {
  if (block.type === 'part')
    return { type: 'block', label: block.name, note: block.note, reliability: chancesOf?.(block).works };
  if (block.type === 'copies') return drawCopies(block, chancesOf);
  const { needed, inputs, name } = block;
  const children = inputs.map((input) => drawBlock(input, chancesOf));
  if (needed === inputs.length) return { type: 'series', label: name, children };
  const vote = needed > 1 ? `${needed} of ${inputs.length}` : undefined;
  return { type: 'parallel', label: name && vote ? `${name}: ${vote}` : (name ?? vote), children };
}

function drawCopies({ needed, count, of, name }: Copies, chancesOf?: PartChances): BlockDiagram {
  const copy = drawBlock(of, chancesOf);
  if (of.type !== 'part') {
    const label = needed === count ? `${count} copies in series` : `${needed} of ${count} copies`;
    return { type: 'parallel', label, children: [copy] };
  }
  if (needed < count && count <= MOST_COPIES_DRAWN)
    return { type: 'parallel', label: `${needed} of ${count}`, children: Array<BlockDiagram>(count).fill(copy) };
  const reliability = chancesOf && kOfN(needed, count, chancesOf(of)).works;
  return { type: 'block', label: name, note: of.note, reliability };
}
