import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Reports1797600200000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE reports (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        project_id uuid REFERENCES projects ON DELETE CASCADE,
        kind text NOT NULL,
        title text NOT NULL,
        source text NOT NULL,
        report json,
        computed_at timestamptz,
        error text,
        job_id uuid,
        job json,
        created_by text NOT NULL,
        created_at timestamptz NOT NULL
      );
      CREATE INDEX ON reports (project_id);
      CREATE INDEX ON reports (created_at, id);
      CREATE INDEX ON reports (job_id) WHERE job_id IS NOT NULL;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE reports');
  }
}
