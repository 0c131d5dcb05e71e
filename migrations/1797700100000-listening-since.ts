import type { MigrationInterface, QueryRunner } from 'typeorm';

/** When a project first heard from a source. Releases that may span a gap before that are judged again. */
export class ListeningSince1797700100000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE projects ADD listening_since timestamptz;
      UPDATE projects SET listening_since =
        (SELECT min(created_at) FROM sources WHERE project_id = projects.id AND last_heard_at IS NOT NULL);
      UPDATE releases SET data_revision = data_revision + 1
        WHERE project_id IN (SELECT id FROM projects WHERE listening_since IS NOT NULL);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE projects DROP listening_since');
  }
}
