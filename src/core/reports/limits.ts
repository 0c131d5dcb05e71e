import { formatPath, InputError } from '../input-error.js';

export const REPORT_LIMITS = { bytes: 2 * 2 ** 20, depth: 64, values: 200_000, aliases: 2000, releases: 50 };

/** Runs before the schema, which recurses, and which would drop a key named `__proto__` in silence. */
export function checkSize(document: unknown): void {
  let values = 0;
  const visit = (value: unknown, path: PropertyKey[]): void => {
    if (++values > REPORT_LIMITS.values)
      throw new InputError(`The document holds more than ${REPORT_LIMITS.values} values. Split it into several.`);
    if (typeof value !== 'object' || value === null) return;
    if (path.length >= REPORT_LIMITS.depth)
      throw InputError.at(formatPath(path.slice(0, 3)), `is nested more than ${REPORT_LIMITS.depth} levels deep`);
    for (const [key, child] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
      if (key === '__proto__') throw InputError.at(formatPath([...path, key]), 'this name is reserved; use another');
      visit(child, [...path, key]);
    }
  };
  visit(document, []);
}
