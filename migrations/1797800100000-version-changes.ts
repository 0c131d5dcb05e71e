import type { MigrationInterface, QueryRunner } from 'typeorm';

/** The project's revision at which the defects of each version last changed. */
export class VersionChanges1797800100000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE version_changes (
        project_id uuid NOT NULL REFERENCES projects ON DELETE CASCADE,
        key text NOT NULL,
        revision bigint NOT NULL,
        PRIMARY KEY (project_id, key)
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE version_changes');
  }
}
