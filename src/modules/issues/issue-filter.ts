import type { Selector } from '../../core/defects/scope.js';

/** Builds the WHERE clause of a query on issues. Values go only into `parameters`. */
export class IssueFilter {
  readonly parameters: unknown[] = [];
  private readonly conditions: string[] = [];
  private hasOnlyDefects = false;
  private hasTags = false;

  constructor(projectId: string) {
    this.bind(projectId);
  }

  /**
   * Where the index of tags can serve, the project is named only in that index's form. Given a choice, the planner takes a
   * project that is newer than its statistics to be empty, and reads all of it.
   */
  get where(): string {
    const inProject = this.hasOnlyDefects && this.hasTags ? 'ARRAY[project_id] && ARRAY[$1::uuid]' : 'project_id = $1';
    return [inProject, ...this.conditions].join(' AND ');
  }

  /** The placeholder for a value. */
  bind(value: unknown): string {
    return `$${this.parameters.push(value)}`;
  }

  and(condition: string): this {
    this.conditions.push(`(${condition})`);
    return this;
  }

  onlyDefects(): this {
    this.hasOnlyDefects = true;
    return this.and('left_out IS NULL');
  }

  /** For a walk through every match, page by page: each page can then go on from where the last one stopped. */
  walkedByTime(): this {
    return this.and('project_id = $1');
  }

  /** The SQL twin of `selects`. */
  selectedBy({ tagGroups, from, until }: Selector): this {
    this.hasTags ||= tagGroups.length > 0;
    for (const group of tagGroups) this.and(`tags && ${this.bind(group)}::text[]`);
    if (from !== null) this.and(`found_at >= ${this.bind(new Date(from))}`);
    if (until !== null) this.and(`found_at <= ${this.bind(new Date(until))}`);
    return this;
  }
}
