import type { z } from 'zod';

export interface InputProblem {
  /** Where the fault is: a field such as `rules[0].atMost`, or a place in a file such as `row 12`. */
  path: string;
  message: string;
}

const PROBLEMS_IN_MESSAGE = 3;

/** Input that cannot be used. Its message is written for the person who supplied it. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    message: string,
    readonly problems: InputProblem[] = [],
  ) {
    super(message);
  }

  static at(path: string, message: string): InputError {
    return InputError.of([{ path, message }]);
  }

  static of(problems: InputProblem[]): InputError {
    const shown = problems
      .slice(0, PROBLEMS_IN_MESSAGE)
      .map(({ path, message }) => (path ? `${path}: ${message}` : message));
    const hidden = problems.length - shown.length;
    return new InputError(shown.join('; ') + (hidden > 0 ? ` (and ${hidden} more)` : ''), problems);
  }
}

export function formatPath(path: readonly PropertyKey[]): string {
  return path
    .map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`))
    .join('')
    .replace(/^\./, '');
}

export function parseInput<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  throw InputError.of(result.error.issues.map(({ path, message }) => ({ path: formatPath(path), message })));
}
