import { z } from 'zod';

/** Worst first. */
export const SEVERITIES = ['blocker', 'critical', 'major', 'minor', 'trivial'] as const;

export const severitySchema = z.enum(SEVERITIES);
export type Severity = z.infer<typeof severitySchema>;

export function severitiesFrom(mildest: Severity): Severity[] {
  return SEVERITIES.slice(0, SEVERITIES.indexOf(mildest) + 1);
}
