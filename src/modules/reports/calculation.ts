import type { ReleaseIntensity } from '../../core/reports/release.js';

/** A document that passed its schema, with the intensities of its releases as they were when it was submitted. */
export interface Calculation {
  source: string;
  kind: string;
  title: string;
  releases: ReleaseIntensity[];
}
