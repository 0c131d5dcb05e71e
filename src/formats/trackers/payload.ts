import { z } from 'zod';
import { InputError, parseInput } from '../../core/input-error.js';
import type { Delivery } from './webhook.js';

const FORM_START = 'payload=';
/** Unlike toString, it drops the byte-order mark that Windows tools write. */
const utf8 = new TextDecoder();

/** The JSON of a delivery: its body, or the `payload` field of a form. */
export function payloadBytes({ body }: Delivery): Buffer {
  if (body.toString('latin1', 0, FORM_START.length) !== FORM_START) return body;
  return Buffer.from(new URLSearchParams(body.toString()).get('payload') ?? '');
}

export function parseJson(bytes: Buffer): unknown {
  try {
    return JSON.parse(utf8.decode(bytes));
  } catch {
    // The parser's own message quotes the body, in which old Gitea servers repeat the secret.
    throw InputError.at('body', bytes.length === 0 ? 'is empty; send JSON' : 'is not valid JSON in UTF-8');
  }
}

const compiledSchemas = new WeakMap<z.ZodType, z.ZodType>();

/** The same schema as generated code, which leaves far less garbage for each delivery. */
function compiled<Schema extends z.ZodType>(schema: Schema): Schema {
  if (!compiledSchemas.has(schema)) compiledSchemas.set(schema, z.compile(schema));
  return compiledSchemas.get(schema) as Schema;
}

/** Parses the body once, and gives a function that reads it by a schema: first the envelope, then what that promises. */
export function payloadReader(bytes: Buffer): <Schema extends z.ZodType>(schema: Schema) => z.output<Schema> {
  const payload = parseJson(bytes);
  return (schema) => parseInput(compiled(schema), payload);
}

export function requiredHeader({ headers }: Delivery, name: string): string {
  const value = headers[name.toLowerCase()];
  if (!value) throw InputError.at(name, 'this header is missing; check that the source is for the right tracker');
  return value;
}
