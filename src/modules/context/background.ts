import type { EffortDay } from '../../core/readiness/effort.js';
import type { ReleaseEntity } from '../releases/release.entity.js';
import type { KnownDate } from '../versions/known-dates.js';
import type { PackedReports } from './version-reports.js';

/** What the forecast takes besides a release's own defects, in a form that is cheap to hand to a thread. */
export interface Background {
  release: Pick<ReleaseEntity, 'scope' | 'releaseDate' | 'shipped' | 'targetDate' | 'campaign'>;
  reports: PackedReports;
  /** The project's first defect. */
  beginsAt: number | null;
  /** By version key. */
  dates: Map<string, KnownDate>;
  effort: EffortDay[];
  timeZone: string;
}
