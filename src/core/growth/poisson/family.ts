import type { Law } from './shape.js';

export interface Member extends Law {
  /** In the unit in which the history lasts `span`. */
  parameters(span: number): Record<string, number>;
}

/**
 * The laws F of the processes with mean N·F(t). A member is picked by `logHazard`, the log of −ln(1 − F) at the end of
 * observation, and in a family with two parameters by `form`, which sets its shape. The first alone fixes the share of
 * defects still to come, so the best likelihood for each of its values is the profile that gives status and interval.
 */
export interface LawFamily {
  member(logHazard: number, form: number): Member;
  /** Where to search for `form`, which should be of order 1 for ordinary data. */
  formRange?(logHazard: number): [number, number];
}
