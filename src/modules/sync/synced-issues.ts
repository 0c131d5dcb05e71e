import type { EntityManager } from 'typeorm';
import type { IssueEvent } from '../../core/defects/issue.js';

/**
 * - listed: in the project's listing when last seen.
 * - unlisted: missing from it, but still there when asked for, as after a move. Each full pass asks again.
 * - inherited: listed under an earlier credential. The present one may simply not see it.
 * - gone: deleted by sync, which may therefore restore it.
 */
export type Standing = 'listed' | 'unlisted' | 'inherited' | 'gone';

export interface SyncedIssue {
  externalId: string;
  key: string;
  createdAt: number;
  standing: Standing;
}

const MISSING = `synced_issues WHERE source_id = $1 AND pass_id <> $2 AND standing <> 'gone'`;

/**
 * The issues that a source's listing is known to cover. Only these can be deleted for being absent: any other may
 * belong to another repository, or be hidden from the credential.
 */
export class SyncedIssues {
  constructor(
    private readonly manager: EntityManager,
    private readonly sourceId: string,
  ) {}

  /** Notes that they exist, and gives the events back with a restore for each that sync had deleted. */
  async sight(events: IssueEvent[], standing: Standing, passId: string, now: number): Promise<IssueEvent[]> {
    const issues = events.map(({ issue }) => issue);
    const ids = issues.map(({ externalId }) => externalId);
    const gone = await this.manager.query<{ id: string }[]>(
      `SELECT external_id AS id FROM synced_issues WHERE source_id = $1 AND external_id = ANY($2) AND standing = 'gone'`,
      [this.sourceId, ids],
    );
    await this.manager.query(
      `INSERT INTO synced_issues (source_id, external_id, key, created_at, standing, pass_id)
       SELECT DISTINCT ON (id) $1::uuid, id, key, created_at, $5, $6::uuid
       FROM unnest($2::text[], $3::text[], $4::bigint[]) AS seen (id, key, created_at)
       ON CONFLICT (source_id, external_id) DO UPDATE SET key = excluded.key, standing = excluded.standing, pass_id = excluded.pass_id`,
      [this.sourceId, ids, issues.map(({ key }) => key), issues.map(({ createdAt }) => createdAt), standing, passId],
    );
    const isBack = ({ action, issue }: IssueEvent): boolean =>
      action === 'updated' && gone.some(({ id }) => id === issue.externalId);
    return events.map((event) => (isBack(event) ? { ...event, action: 'restored', at: now } : event));
  }

  /** Takes in the project's issues that only webhooks have shown, such as one filed and deleted between two polls. */
  async adopt(projectId: string, keyPrefix: string): Promise<void> {
    await this.manager.query(
      `INSERT INTO synced_issues (source_id, external_id, key, created_at, standing, pass_id)
       SELECT source_id, external_id, key, (tracked #>> '{snapshot,createdAt}')::bigint, 'listed', gen_random_uuid()
       FROM issues
       WHERE project_id = $2 AND source_id = $1 AND external_id IS NOT NULL AND starts_with(key, $3)
         AND NOT tracked @> '{"presence": {"deleted": true}}'
       ON CONFLICT DO NOTHING`,
      [this.sourceId, projectId, keyPrefix],
    );
  }

  async countNewlyMissing(passId: string): Promise<number> {
    const query = `SELECT count(*) FROM ${MISSING} AND standing <> 'unlisted'`;
    return (await this.manager.query<{ count: number }[]>(query, [this.sourceId, passId]))[0].count;
  }

  async nextMissing(passId: string): Promise<SyncedIssue | undefined> {
    const query = `SELECT external_id AS "externalId", key, created_at AS "createdAt", standing FROM ${MISSING} LIMIT 1`;
    return (await this.manager.query<SyncedIssue[]>(query, [this.sourceId, passId])).at(0);
  }

  async markGone({ externalId }: SyncedIssue): Promise<void> {
    const query = `UPDATE synced_issues SET standing = 'gone' WHERE source_id = $1 AND external_id = $2`;
    await this.manager.query(query, [this.sourceId, externalId]);
  }

  async inherit(): Promise<void> {
    await this.manager.query(
      `UPDATE synced_issues SET standing = 'inherited' WHERE source_id = $1 AND standing = 'listed'`,
      [this.sourceId],
    );
  }

  async forget({ externalId }: SyncedIssue): Promise<void> {
    await this.manager.query('DELETE FROM synced_issues WHERE source_id = $1 AND external_id = $2', [
      this.sourceId,
      externalId,
    ]);
  }

  /** But for those that sync deleted, which a later sync may have to restore. */
  async forgetAll(): Promise<void> {
    await this.manager.query(`DELETE FROM synced_issues WHERE source_id = $1 AND standing <> 'gone'`, [this.sourceId]);
  }
}
