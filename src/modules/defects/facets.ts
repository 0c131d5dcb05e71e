import type { EntityManager } from 'typeorm';
import { issueOf } from '../../core/defects/issue-record.js';
import { tagOf, type TaggedField } from '../../core/defects/scope.js';
import type { IssueFilter } from '../issues/issue-filter.js';
import { loadIssues } from '../issues/issue-table.js';
import type { Facets } from './defect.schemas.js';

const MOST_OF_A_KIND = 1000;

interface TagCount {
  tag: string;
  defects: number;
  lastFoundAt: Date;
  exampleId: string;
}

/** The versions, components and labels of these issues, commonest first. */
export async function facetsOf(manager: EntityManager, filter: IssueFilter): Promise<Facets> {
  const counts = await manager.query<TagCount[]>(
    `SELECT tag, defects, "lastFoundAt", "exampleId" FROM (
       SELECT tag, count(*) AS defects, max(found_at) AS "lastFoundAt", min(id::text COLLATE "C") AS "exampleId",
         row_number() OVER (PARTITION BY split_part(tag, ':', 1) ORDER BY count(*) DESC, tag) AS place
       FROM issues, unnest(tags) AS tag WHERE ${filter.where} GROUP BY tag
     ) counted WHERE place <= ${MOST_OF_A_KIND} ORDER BY place`,
    filter.parameters,
  );
  // Tags are in lower case, so the spelling comes from an issue that has the tag.
  const examples = (
    await loadIssues(
      manager,
      counts.map(({ exampleId }) => exampleId),
    )
  ).map(issueOf);
  const facetOf = (field: TaggedField): Facets[TaggedField] => {
    const spellings = new Map(examples.flatMap((issue) => issue[field]).map((name) => [tagOf(field, name), name]));
    return counts.flatMap(({ tag, defects, lastFoundAt }) => {
      const name = spellings.get(tag);
      return name ? { name, defects, lastFoundAt: lastFoundAt.toISOString() } : [];
    });
  };
  return {
    affectedVersions: facetOf('affectedVersions'),
    fixVersions: facetOf('fixVersions'),
    components: facetOf('components'),
    labels: facetOf('labels'),
  };
}
