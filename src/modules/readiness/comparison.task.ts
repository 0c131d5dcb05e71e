import { releaseCourse } from '../../core/readiness/comparison.js';
import { defineTask } from '../../platform/compute/task.js';
import { defectsOf, type Evidence } from '../estimates/evidence.js';
import type { Comparison } from './readiness.schemas.js';

interface Compared {
  key: string;
  name: string;
  evidence: Evidence;
}

function courseOf({ key, name, evidence }: Compared, sameAgeDays?: number): Comparison['release'] {
  const course = releaseCourse(defectsOf(evidence), evidence.asOf, sameAgeDays);
  return course && { key, name, ...course };
}

export default defineTask(import.meta.url, ([first, ...others]: Compared[]): Comparison => {
  const release = courseOf(first);
  return { release, earlier: release ? others.flatMap((other) => courseOf(other, release.ageDays) ?? []) : [] };
});
