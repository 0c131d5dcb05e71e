import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { DAY_MS, HOUR_MS } from '../../core/time.js';
import { Clock } from '../../platform/clock.js';
import { Schedules } from '../../platform/schedules.js';
import { Settings } from '../../platform/settings.js';

/**
 * After a day only the last estimate of each day is kept, and after the retention period only its summary. A release's
 * latest is never touched, and a decision holds a copy of its own.
 */
@Injectable()
export class EstimateRetention {
  constructor(database: DataSource, clock: Clock, schedules: Schedules, { retentionDays }: Settings) {
    schedules.every(HOUR_MS, 'thin old estimates', async () => {
      await database.query(
        `DELETE FROM estimates WHERE id IN (
           SELECT id FROM (
             SELECT id, max(id) OVER (PARTITION BY release_id, (computed_at AT TIME ZONE 'UTC')::date) AS last_of_day
             FROM estimates WHERE computed_at < $1 AND analysis IS NOT NULL
           ) aged WHERE id < last_of_day
         )`,
        [new Date(clock.now() - DAY_MS)],
      );
      await database.query(
        `UPDATE estimates SET analysis = NULL FROM releases
         WHERE releases.id = release_id AND estimates.id < estimate_id AND computed_at < $1 AND analysis IS NOT NULL`,
        [new Date(clock.now() - retentionDays * DAY_MS)],
      );
    });
  }
}
