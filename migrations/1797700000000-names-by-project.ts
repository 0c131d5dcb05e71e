import type { MigrationInterface, QueryRunner } from 'typeorm';

/** With the project first, an import or a sync works on that project's part of each index, however large the rest is. */
export class NamesByProject1797700000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP INDEX issues_by_external_id, issues_by_handle;
      CREATE INDEX issues_by_external_id ON issues ((project_id::text || external_id)) WHERE external_id IS NOT NULL;
      CREATE INDEX issues_by_handle ON issues ((project_id::text || handle)) WHERE handle IS NOT NULL;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP INDEX issues_by_external_id, issues_by_handle;
      CREATE INDEX issues_by_external_id ON issues ((external_id || project_id::text)) WHERE external_id IS NOT NULL;
      CREATE INDEX issues_by_handle ON issues ((handle || project_id::text)) WHERE handle IS NOT NULL;
    `);
  }
}
