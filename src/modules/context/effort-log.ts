import type { EntityManager } from 'typeorm';
import type { EffortDay } from '../../core/readiness/effort.js';

export function effortOf(manager: EntityManager, releaseId: string): Promise<EffortDay[]> {
  return manager.query(
    `SELECT to_char(date, 'YYYY-MM-DD') AS date, effort FROM test_effort WHERE release_id = $1 ORDER BY date`,
    [releaseId],
  );
}
