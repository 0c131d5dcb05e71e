import type { z } from 'zod';
import { formatPath, InputError, type InputProblem } from '../input-error.js';

type Issue = z.core.$ZodIssue;

/** Like `parseInput`, but a fault inside a union is reported from the alternative that the writer meant. */
export function validate<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input, { reportInput: true });
  if (result.success) return result.data;
  throw InputError.of(problemsOf(result.error.issues, []));
}

function problemsOf(issues: Issue[], parent: PropertyKey[]): InputProblem[] {
  return issues.flatMap((issue) => {
    const path = [...parent, ...issue.path];
    const at = (message: string, ...key: string[]): InputProblem => ({ path: formatPath([...path, ...key]), message });
    if (issue.code === 'unrecognized_keys') return issue.keys.map((key) => at('is not a known field here', key));
    if (isMissing(issue)) return [at('is required')];
    const meant = issue.code === 'invalid_union' ? closest(issue) : undefined;
    return meant ? problemsOf(meant, path) : [at(issue.message)];
  });
}

function isMissing(issue: Issue): boolean {
  return issue.input === undefined && (issue.code === 'invalid_type' || issue.code === 'invalid_union');
}

/** The alternative that knows most of the fields given, and of those the one that lacks or mistakes fewest. */
function closest({ errors, input }: z.core.$ZodIssueInvalidUnion): Issue[] | undefined {
  const fields = typeof input === 'object' && input !== null && !Array.isArray(input) ? Object.keys(input).length : 0;
  const candidates = errors
    .map((issues) => ({ issues, ...misfit(issues, fields) }))
    .filter(({ unknown }) => unknown < Math.max(fields, 1))
    .sort((a, b) => a.unknown - b.unknown || a.lacking - b.lacking);
  return candidates[0]?.issues;
}

function misfit(issues: Issue[], fields: number): { unknown: number; lacking: number } {
  let unknown = 0;
  let lacking = 0;
  for (const issue of issues) {
    const atRoot = issue.path.length === 0;
    if (atRoot && issue.code === 'unrecognized_keys') unknown += issue.keys.length;
    else if (atRoot && (issue.code === 'invalid_type' || issue.code === 'invalid_value')) unknown = Infinity;
    else if (atRoot && issue.code === 'invalid_union') {
      const meant = closest(issue);
      unknown += meant ? misfit(meant, fields).unknown : Infinity;
    } else if (issue.path.length === 1 && lacksDiscriminator(issue)) unknown += fields;
    else if (issue.path.length === 1 && isMissing(issue)) lacking++;
    else if (issue.path.length === 1 && issue.code === 'invalid_type') lacking += 2;
  }
  return { unknown, lacking };
}

function lacksDiscriminator(issue: Issue): boolean {
  if (issue.code !== 'invalid_union' || issue.discriminator === undefined) return false;
  return !Object.hasOwn(Object(issue.input) as object, issue.discriminator);
}
