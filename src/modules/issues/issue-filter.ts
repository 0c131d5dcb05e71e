import type { Selector } from '../../core/defects/scope.js';

/** Builds the WHERE clause of a query on issues. Values go only into `parameters`. */
export class IssueFilter {
  readonly parameters: unknown[] = [];
  private readonly conditions: string[] = [];

  constructor(projectId: string) {
    this.and(`project_id = ${this.bind(projectId)}`);
  }

  get where(): string {
    return this.conditions.join(' AND ');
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
    return this.and('left_out IS NULL');
  }

  /** The SQL twin of `selects`. */
  selectedBy({ tagGroups, from, until }: Selector): this {
    // The project once more, in the form that the index of tags has it.
    if (tagGroups.length > 0) this.and('ARRAY[project_id] && ARRAY[$1::uuid]');
    for (const group of tagGroups) this.and(`tags && ${this.bind(group)}::text[]`);
    if (from !== null) this.and(`found_at >= ${this.bind(new Date(from))}`);
    if (until !== null) this.and(`found_at <= ${this.bind(new Date(until))}`);
    return this;
  }
}
