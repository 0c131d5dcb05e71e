import { z } from 'zod';
import { meanOf } from '../../numerics/sample.js';
import type { Findings } from '../../reports/kind.js';
import { signedAmount } from '../../reports/quantities.js';

export const outputsSchema = z.array(signedAmount).describe('What each channel put out, to compare the voting rules.');

export function outputFindings(outputs: number[], needed: number): Findings {
  const sorted = outputs.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  const mean = meanOf(outputs);
  const median = (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
  const areWords = outputs.every((output) => Number.isSafeInteger(output) && output >= 0);
  const bitwise = areWords ? bitwiseVote(outputs, needed) : null;
  const message = `The bitwise vote gives ${bitwise}, which no channel put out.`;
  return {
    results: { output: { mean, median, bitwise } },
    tables: [
      {
        title: 'The voted output',
        columns: ['Rule', 'Output'],
        rows: [
          ['Mean', mean],
          ['Median', median],
          ['Bit by bit', bitwise],
        ],
      },
    ],
    warnings: bitwise === null || outputs.includes(bitwise) ? [] : [{ code: 'invented-output', message }],
  };
}

function bitwiseVote(words: number[], needed: number): number {
  let result = 0;
  for (let bit = 1; bit <= Math.max(...words); bit *= 2)
    if (words.filter((word) => Math.floor(word / bit) % 2 === 1).length >= needed) result += bit;
  return result;
}
