/** What a fitted model expects. Its clock is the sample's: observation ends at 1, and a `delay` counts from there. */
export interface Process {
  /** Defects expected by a time from 0 to 1. */
  foundBy(time: number): number;
  newWithin(delay: number): number;
  intensityAfter(delay: number): number;
  /** The log of the probability that no defect appears within `delay`. */
  logQuietFor(delay: number): number;
  /** The delay by which every defect is found with this probability. Absent where there is no end to them. */
  allFoundAfter?(probability: number): number;
}
