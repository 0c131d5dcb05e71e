import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { selectorOf } from '../../core/defects/scope.js';
import { epochMs } from '../../platform/database/epoch-ms.js';
import { IssueFilter } from '../issues/issue-filter.js';
import type { VersionQuery } from './scope-kind.js';

export interface Reports {
  /** JSON, as PostgreSQL wrote it: pairs of a version's key and the times of its defects. */
  packedVersions: string;
  /** The project's first defect. */
  beginsAt: number | null;
}

const MOST_KEPT = 4;

/** Reading a whole project is the dear part of a context, so its releases share one reading until the project changes. */
@Injectable()
export class VersionReports {
  private readonly kept = new Map<string, { revision: number; reports: Promise<Reports> }>();

  constructor(private readonly database: DataSource) {}

  async of(projectId: string, query: VersionQuery): Promise<Reports> {
    const sql = 'SELECT revision FROM projects WHERE id = $1';
    const revision = (await this.database.query<{ revision: number }[]>(sql, [projectId])).at(0)?.revision ?? 0;
    const key = JSON.stringify([projectId, query]);
    const known = this.kept.get(key);
    if (known?.revision === revision) return known.reports;

    const reports = this.read(projectId, query);
    reports.catch(() => this.kept.delete(key));
    this.kept.delete(key);
    this.kept.set(key, { revision, reports });
    for (const oldest of [...this.kept.keys()].slice(0, -MOST_KEPT)) this.kept.delete(oldest);
    return reports;
  }

  private async read(projectId: string, { prefixes, narrowedTo }: VersionQuery): Promise<Reports> {
    const filter = new IssueFilter(projectId).onlyDefects().selectedBy(selectorOf(narrowedTo, 'UTC'));
    const [first, second] = [prefixes[0], prefixes.at(1) ?? null].map((prefix) => `${filter.bind(prefix)}::text`);
    const key = `substr(tag, strpos(tag, ':') + 1)`;
    // A defect that affects a version and is fixed in it counts once.
    const namesVersion = `starts_with(tag, ${first}) OR (starts_with(tag, ${second}) AND ${first} || ${key} <> ALL(tags))`;
    const [reports] = await this.database.query<Reports[]>(
      `SELECT coalesce(json_agg(json_build_array(version, times)), '[]')::text AS "packedVersions",
         ${epochMs('(SELECT min(found_at) FROM issues WHERE project_id = $1 AND left_out IS NULL)')} AS "beginsAt"
       FROM (
         SELECT ${key} COLLATE "C" AS version, array_agg(${epochMs('found_at')}) AS times
         FROM (SELECT found_at, tags, unnest(tags) AS tag FROM issues WHERE ${filter.where}) tagged
         WHERE ${namesVersion} GROUP BY version
       ) versions`,
      filter.parameters,
    );
    return reports;
  }
}
