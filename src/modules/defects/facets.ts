import type { EntityManager } from 'typeorm';
import { issueOf } from '../../core/defects/issue-record.js';
import { tagOf, type TaggedField } from '../../core/defects/scope.js';
import type { IssueFilter } from '../issues/issue-filter.js';
import { loadIssues } from '../issues/issue-table.js';
import type { Facets } from './defect.schemas.js';

const MOST_VALUES = 1000;

interface TagCount {
  tag: string;
  defects: number;
  lastFoundAt: Date;
  exampleId: string;
}

/** The values that one field has among these issues, commonest first. */
export async function facetOf(
  manager: EntityManager,
  { where, parameters }: IssueFilter,
  field: TaggedField,
): Promise<Facets[TaggedField]> {
  const counts = await manager.query<TagCount[]>(
    `SELECT tag, count(*) AS defects, max(found_at) AS "lastFoundAt", min(id::text COLLATE "C") AS "exampleId"
     FROM issues, unnest(tags) AS tag WHERE ${where} AND starts_with(tag, $${parameters.length + 1})
     GROUP BY tag ORDER BY defects DESC, tag LIMIT ${MOST_VALUES}`,
    [...parameters, tagOf(field, '')],
  );
  // Tags are in lower case, so the spelling comes from an issue that has the tag.
  const examples = await loadIssues(
    manager,
    counts.map(({ exampleId }) => exampleId),
  );
  const spellings = new Map(
    examples.flatMap((issue) => issueOf(issue)[field]).map((name) => [tagOf(field, name), name]),
  );
  return counts.flatMap(({ tag, defects, lastFoundAt }) => {
    const name = spellings.get(tag);
    return name ? { name, defects, lastFoundAt: lastFoundAt.toISOString() } : [];
  });
}

export async function facetsOf(manager: EntityManager, filter: IssueFilter): Promise<Facets> {
  return {
    affectedVersions: await facetOf(manager, filter, 'affectedVersions'),
    fixVersions: await facetOf(manager, filter, 'fixVersions'),
    components: await facetOf(manager, filter, 'components'),
    labels: await facetOf(manager, filter, 'labels'),
  };
}
