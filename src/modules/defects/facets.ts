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
  open: number;
  lastFoundAt: Date;
  exampleId: string;
}

type Value = Omit<TagCount, 'tag' | 'exampleId'> & { name: string };

/** The values that one field has among these issues, commonest first, with how many are open, or were at `asOf`. */
export async function valuesOf(
  manager: EntityManager,
  { where, parameters }: IssueFilter,
  field: TaggedField,
  asOf?: Date,
): Promise<Value[]> {
  const counts = await manager.query<TagCount[]>(
    `SELECT tag, count(*) AS defects, count(*) FILTER (WHERE open OR resolved_at > $${parameters.length + 2}) AS open,
       max(found_at) AS "lastFoundAt", min(id::text COLLATE "C") AS "exampleId"
     FROM issues, unnest(tags) AS tag WHERE ${where} AND starts_with(tag, $${parameters.length + 1})
     GROUP BY tag ORDER BY defects DESC, tag LIMIT ${MOST_VALUES}`,
    [...parameters, tagOf(field, ''), asOf],
  );
  // Tags are in lower case, so the spelling comes from an issue that has the tag.
  const examples = await loadIssues(
    manager,
    counts.map(({ exampleId }) => exampleId),
  );
  const spellings = new Map(
    examples.flatMap((issue) => issueOf(issue)[field]).map((name) => [tagOf(field, name), name]),
  );
  return counts.flatMap(({ tag, defects, open, lastFoundAt }) => {
    const name = spellings.get(tag);
    return name ? { name, defects, open, lastFoundAt } : [];
  });
}

export async function facetsOf(manager: EntityManager, filter: IssueFilter): Promise<Facets> {
  const facetOf = async (field: TaggedField): Promise<Facets[TaggedField]> =>
    (await valuesOf(manager, filter, field)).map(({ name, defects, lastFoundAt }) => ({
      name,
      defects,
      lastFoundAt: lastFoundAt.toISOString(),
    }));
  return {
    affectedVersions: await facetOf('affectedVersions'),
    fixVersions: await facetOf('fixVersions'),
    components: await facetOf('components'),
    labels: await facetOf('labels'),
  };
}
