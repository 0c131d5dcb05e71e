import { betaCdf, betaQuantile } from '../numerics/beta.js';

/** P(T > t) for Student's law, t ≥ 0. */
export function studentSurvival(degreesOfFreedom: number, t: number): number {
  return betaCdf(degreesOfFreedom / 2, 0.5, degreesOfFreedom / (degreesOfFreedom + t * t)) / 2;
}

/** The t with P(|T| ≤ t) = confidence. */
export function studentLimit(degreesOfFreedom: number, confidence: number): number {
  return Math.sqrt(degreesOfFreedom * (1 / betaQuantile(degreesOfFreedom / 2, 0.5, 1 - confidence) - 1));
}
