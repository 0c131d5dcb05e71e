import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { InputError } from '../../core/input-error.js';
import { dayAt } from '../../core/readiness/calendar.js';
import type { EffortDay } from '../../core/readiness/effort.js';
import { Clock } from '../../platform/clock.js';
import { effortOf } from '../context/effort-log.js';
import { ProjectChanges } from '../projects/project-changes.js';
import { ReleaseEntity } from '../releases/release.entity.js';
import { markStale } from '../releases/staleness.js';
import type { EffortEdit } from './readiness.schemas.js';

@Injectable()
export class EffortService {
  constructor(
    private readonly database: DataSource,
    private readonly changes: ProjectChanges,
    private readonly clock: Clock,
  ) {}

  list(releaseId: string): Promise<EffortDay[]> {
    return effortOf(this.database.manager, releaseId);
  }

  async edit({ id, project }: ReleaseEntity, { items }: EffortEdit): Promise<void> {
    const today = dayAt(this.clock.now(), project.timeZone).date;
    // A plan would turn into evidence as its days came, whether or not anyone tested.
    const planned = items.findIndex(({ date, effort }) => effort !== null && date > today);
    if (planned >= 0)
      throw InputError.at(`items[${planned}].date`, `is after today, ${today}: record only effort that was spent`);
    const values = [id, items.map(({ date }) => date), items.map(({ effort }) => effort)];
    await this.changes.make(project.id, async (change) => {
      await change.manager.query(
        'DELETE FROM test_effort WHERE release_id = $1 AND date = ANY($2)',
        values.slice(0, 2),
      );
      await change.manager.query(
        `INSERT INTO test_effort (release_id, date, effort)
         SELECT $1, date, effort FROM unnest($2::date[], $3::float8[]) AS given (date, effort) WHERE effort IS NOT NULL`,
        values,
      );
      if (items.some(({ effort }) => effort !== null))
        await change.manager.update(ReleaseEntity, id, { campaign: true });
      await markStale(change, [id]);
    });
  }
}
