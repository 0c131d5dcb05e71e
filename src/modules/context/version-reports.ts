import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { selectorOf } from '../../core/defects/scope.js';
import { epochMs } from '../../platform/database/epoch-ms.js';
import { IssueFilter } from '../issues/issue-filter.js';
import { EVERY_VERSION, versionChangesAfter } from '../versions/version-changes.js';
import { KEY_OF_TAG } from '../versions/version-tags.js';
import type { VersionQuery } from './scope-kind.js';

/** By version key, the times of its defects, oldest first: JSON, as PostgreSQL wrote it. */
export type PackedReports = Map<string, string>;

interface Reading {
  /** Of the latest change that it is known to hold. */
  revision: number;
  reports: PackedReports;
}

const MOST_KEPT = 20;

/** To read a whole project takes longer than a fit, so its releases share a reading that is brought up to date for each. */
@Injectable()
export class VersionReports {
  private readonly kept = new Map<string, Promise<Reading | undefined>>();

  constructor(private readonly database: DataSource) {}

  async of(projectId: string, query: VersionQuery): Promise<PackedReports> {
    const key = JSON.stringify([projectId, query]);
    const reading = Promise.resolve(this.kept.get(key)).then((last) => this.update(projectId, query, last));
    this.kept.delete(key);
    this.kept.set(
      key,
      reading.catch(() => undefined),
    );
    for (const oldest of [...this.kept.keys()].slice(0, -MOST_KEPT)) this.kept.delete(oldest);
    return (await reading).reports;
  }

  /** The changes are read before the defects, so one that comes in between is read again next time. */
  private async update(projectId: string, query: VersionQuery, last?: Reading): Promise<Reading> {
    const changes = await versionChangesAfter(this.database.manager, projectId, last?.revision ?? 0);
    if (last && changes.length === 0) return last;
    const revision = changes.reduce((latest, change) => Math.max(latest, change.revision), 0);
    const keys = new Set(changes.map(({ key }) => key));
    if (!last || keys.has(EVERY_VERSION)) return { revision, reports: await this.read(projectId, query) };
    const unchanged = [...last.reports].filter(([key]) => !keys.has(key));
    return { revision, reports: new Map([...unchanged, ...(await this.read(projectId, query, [...keys]))]) };
  }

  private async read(
    projectId: string,
    { prefixes, narrowedTo }: VersionQuery,
    keys?: string[],
  ): Promise<PackedReports> {
    const filter = new IssueFilter(projectId).onlyDefects().selectedBy(selectorOf(narrowedTo, 'UTC'));
    const tags = keys?.flatMap((key) => prefixes.map((prefix) => prefix + key));
    if (tags) filter.selectedBy({ tagGroups: [tags], from: null, until: null });
    const isWanted = tags ? `tag = ANY(${filter.bind(tags)})` : 'true';
    const [first, second] = [prefixes[0], prefixes.at(1) ?? null].map((prefix) => `${filter.bind(prefix)}::text`);
    // A defect that affects a version and is fixed in it counts once.
    const rows = await this.database.query<{ key: string; times: string }[]>(
      `SELECT ${KEY_OF_TAG} COLLATE "C" AS key, json_agg(${epochMs('found_at')} ORDER BY found_at)::text AS times
       FROM (SELECT found_at, tags, unnest(tags) AS tag FROM issues WHERE ${filter.where}) tagged
       WHERE ${isWanted}
         AND (starts_with(tag, ${first}) OR (starts_with(tag, ${second}) AND ${first} || ${KEY_OF_TAG} <> ALL(tags)))
       GROUP BY 1`,
      filter.parameters,
    );
    return new Map(rows.map(({ key, times }) => [key, times]));
  }
}
