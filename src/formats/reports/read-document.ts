import { type Document, isScalar, LineCounter, parseAllDocuments, type Scalar, visit, type YAMLError } from 'yaml';
import { InputError } from '../../core/input-error.js';
import { checkSize, REPORT_LIMITS } from '../../core/reports/limits.js';

const BYTE_ORDER_MARKS: Record<string, string> = { '255,254': 'utf-16le', '254,255': 'utf-16be' };

export function decodeDocument(bytes: Uint8Array): string {
  if (bytes.length > REPORT_LIMITS.bytes)
    throw new InputError(`A report document can be at most ${REPORT_LIMITS.bytes / 2 ** 20} MB.`);
  try {
    return new TextDecoder(BYTE_ORDER_MARKS[bytes.subarray(0, 2).join()] ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    throw new InputError('The document is not UTF-8 text. Save it again as UTF-8.');
  }
}

/** Reads YAML, and so JSON too, which is a part of it. Unlike JSON.parse it refuses a key that is given twice. */
export function parseDocument(text: string): unknown {
  if (text.includes('\0')) throw new InputError('The document holds NUL characters. Save it again as UTF-8 text.');
  const lines = new LineCounter();
  const options = { lineCounter: lines, prettyErrors: false, merge: true, stringKeys: true, resolveKnownTags: false };
  const documents = parseAllDocuments(text.replace(/\r\n?/g, '\n'), options);
  const [fault] = documents.flatMap(({ errors, warnings }) => [...errors, ...warnings]);
  if (fault) throw InputError.at(`line ${lines.linePos(fault.pos[0]).line}`, explain(fault));
  const filled = documents.filter(({ contents }) => contents && !(isScalar(contents) && contents.value === null));
  if (filled.length === 0) throw new InputError('The document is empty. Start it with a line such as "kind: system".');
  if (filled.length > 1)
    throw new InputError(`There are ${filled.length} documents here. Give each a file of its own.`);
  const document = expand(filled[0]);
  checkSize(document);
  return document;
}

function explain({ code, message }: YAMLError): string {
  if (code === 'DUPLICATE_KEY') return 'this key is given twice';
  if (code === 'RESOURCE_EXHAUSTION') return `is nested more than ${REPORT_LIMITS.depth} levels deep`;
  return `is not valid YAML or JSON: ${message}`;
}

/** Such as 007 or the state 01: a name, which has to match the same name where it is a key. */
function keepLeadingZeros(node: Scalar): void {
  if (/^0\d+$/.test(node.source ?? '')) node.value = node.source;
}

function expand(document: Document): unknown {
  try {
    visit(document, { Scalar: (_, node) => keepLeadingZeros(node) });
    return document.toJS({ maxAliasCount: REPORT_LIMITS.aliases });
  } catch (error) {
    const { message } = error as Error;
    if (error instanceof RangeError)
      throw new InputError(`The document is nested more than ${REPORT_LIMITS.depth} levels deep.`);
    if (message.startsWith('Excessive alias'))
      throw new InputError(
        `An anchor is repeated more than ${REPORT_LIMITS.aliases} times, counting aliases within aliases.`,
      );
    throw new InputError(`The document is not valid YAML: ${message}`);
  }
}
