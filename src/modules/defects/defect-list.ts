import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { parseAsOf } from '../../core/as-of.js';
import { selectorOf } from '../../core/defects/scope.js';
import { IssueFilter } from '../issues/issue-filter.js';
import { CHUNK_SIZE, STORED_COLUMNS } from '../issues/issue-table.js';
import type { ProjectEntity } from '../projects/project.entity.js';
import { ReleasesService } from '../releases/releases.service.js';
import type { DefectFilter, DefectPage, DefectQuery, ListedDefect } from './defect.schemas.js';
import { presentDefect, type ClassifiedIssue } from './present-defect.js';

const cursorAfter = ({ foundAt, id }: ListedDefect): string => `${Date.parse(foundAt)}_${id}`;
const listed = (value: string | undefined): string[] => (value ? [value] : []);

/** A project's defects, newest first. */
@Injectable()
export class DefectList {
  constructor(
    private readonly database: DataSource,
    private readonly releases: ReleasesService,
  ) {}

  async page(project: ProjectEntity, { limit, cursor, ...asked }: DefectQuery): Promise<DefectPage> {
    const filter = await this.filterOf(project, asked);
    const [[{ total }], items] = await Promise.all([
      this.database.query<{ total: number }[]>(
        `SELECT count(*) AS total FROM issues WHERE ${filter.where}`,
        filter.parameters,
      ),
      this.read(filter, limit + 1, cursor),
    ]);
    return {
      total,
      items: items.slice(0, limit),
      nextCursor: items.length > limit ? cursorAfter(items[limit - 1]) : null,
    };
  }

  /** Bad filters are refused before the first defect is read. */
  async all(project: ProjectEntity, asked: DefectFilter): Promise<AsyncIterable<ListedDefect>> {
    return this.readAll((await this.filterOf(project, asked)).walkedByTime());
  }

  private async *readAll(filter: IssueFilter): AsyncGenerator<ListedDefect> {
    let items = await this.read(filter, CHUNK_SIZE);
    while (items.length > 0) {
      yield* items;
      items = await this.read(filter, CHUNK_SIZE, cursorAfter(items[items.length - 1]));
    }
  }

  private async read({ where, parameters }: IssueFilter, limit: number, cursor?: string): Promise<ListedDefect[]> {
    const [time, id] = cursor?.split('_') ?? [];
    const after = cursor ? `AND (found_at, id) < ($${parameters.length + 1}, $${parameters.length + 2})` : '';
    const rows = await this.database.query<ClassifiedIssue[]>(
      `SELECT ${STORED_COLUMNS}, severity, left_out AS "leftOut" FROM issues WHERE ${where} ${after} ORDER BY found_at DESC, id DESC LIMIT ${limit}`,
      cursor ? [...parameters, new Date(Number(time)), id] : parameters,
    );
    return rows.map(presentDefect);
  }

  private async filterOf({ id, key, timeZone }: ProjectEntity, asked: DefectFilter): Promise<IssueFilter> {
    const narrowed = {
      severity: asked.severity,
      versions: listed(asked.version),
      components: listed(asked.component),
      labels: listed(asked.label),
    };
    const until = asked.asOf ? parseAsOf(asked.asOf, timeZone) : null;
    const filter = new IssueFilter(id).selectedBy({ ...selectorOf(narrowed, timeZone), until });
    if (asked.release) filter.selectedBy(selectorOf((await this.releases.get(key, asked.release)).scope, timeZone));
    if (asked.show === 'defects') filter.onlyDefects();
    if (asked.show === 'left-out') filter.and('left_out IS NOT NULL');
    if (asked.state) filter.and(`open = ${filter.bind(asked.state === 'open')}`);
    if (asked.search) filter.and(`strpos(lower(concat_ws(' ', key, title)), lower(${filter.bind(asked.search)})) > 0`);
    return filter;
  }
}
