import type { z } from 'zod';
import { parseInput } from '../../core/input-error.js';
import { parseDocument } from '../../formats/reports/read-document.js';
import { decodeText } from '../../formats/tables/decode.js';
import { readInputAs } from './read-input.js';

/** A gate or defect rules, as JSON or YAML. The schema decides whether a file of nothing but comments will do. */
export function readSettings<Schema extends z.ZodType>(path: string, schema: Schema): Promise<z.output<Schema>> {
  return readInputAs(path, (bytes) => {
    const { text } = decodeText(bytes);
    const isEmpty = text.replace(/#.*|^---/gm, '').trim() === '';
    return parseInput(schema, isEmpty ? undefined : parseDocument(text));
  });
}
