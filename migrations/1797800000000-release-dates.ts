import { DateTime } from 'luxon';
import type { MigrationInterface, QueryRunner } from 'typeorm';

/** For each release, the first decision to ship that no decision to hold has followed. */
const SHIPPED = `
  SELECT release_id AS id, min(decided_at) AS "decidedAt", time_zone AS zone
  FROM decisions JOIN projects ON projects.id = project_id
  WHERE decision = 'ship' AND release_key <> 'all' AND NOT EXISTS (
    SELECT FROM decisions later
    WHERE later.release_id = decisions.release_id AND later.position > decisions.position AND later.decision = 'hold')
  GROUP BY release_id, time_zone`;

/** Dates and states of releases, and dates of versions. The forecast now uses them, so every release is fitted again. */
export class ReleaseDates1797800000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE releases
        ADD release_date date,
        ADD shipped boolean NOT NULL DEFAULT false,
        ADD has_own_date boolean NOT NULL DEFAULT false,
        ADD campaign boolean NOT NULL DEFAULT false,
        ADD CHECK (release_date IS NOT NULL OR NOT shipped);
      UPDATE releases SET data_revision = data_revision + 1, campaign = id IN (SELECT release_id FROM test_effort);

      ALTER TABLE assessments ADD context_revision bigint;

      CREATE TABLE version_dates (
        project_id uuid NOT NULL REFERENCES projects ON DELETE CASCADE,
        key text NOT NULL,
        name text NOT NULL,
        release_date date NOT NULL,
        shipped boolean NOT NULL,
        PRIMARY KEY (project_id, key)
      );
    `);
    // The day is worked out here, because PostgreSQL does not know every time zone that a project may have.
    for (const { id, decidedAt, zone } of await runner.manager.query<{ id: string; decidedAt: Date; zone: string }[]>(
      SHIPPED,
    )) {
      await runner.query('UPDATE releases SET release_date = $2, shipped = true, has_own_date = true WHERE id = $1', [
        id,
        DateTime.fromJSDate(decidedAt, { zone }).toISODate(),
      ]);
    }
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE version_dates;
      ALTER TABLE assessments DROP context_revision;
      ALTER TABLE releases DROP release_date, DROP shipped, DROP has_own_date, DROP campaign;
    `);
  }
}
