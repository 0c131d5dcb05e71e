import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Sync1797600100000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE syncs (
        source_id uuid PRIMARY KEY REFERENCES sources ON DELETE CASCADE,
        api text NOT NULL,
        base_url text NOT NULL,
        remote_project text NOT NULL,
        user_name text,
        sealed_credential text,
        poll_minutes integer NOT NULL,
        turn uuid NOT NULL,
        state text NOT NULL,
        due_at timestamptz NOT NULL,
        requested text,
        pass json,
        progress json,
        failures integer NOT NULL DEFAULT 0,
        error text,
        warning text,
        synced_at timestamptz,
        fully_synced_at timestamptz
      );
      CREATE INDEX syncs_by_due_time ON syncs (due_at);

      CREATE TABLE synced_issues (
        source_id uuid NOT NULL REFERENCES sources ON DELETE CASCADE,
        external_id text NOT NULL,
        key text NOT NULL,
        created_at bigint NOT NULL,
        standing text NOT NULL,
        pass_id uuid NOT NULL,
        PRIMARY KEY (source_id, external_id)
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE synced_issues, syncs');
  }
}
