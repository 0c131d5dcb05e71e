import type { EntityManager } from 'typeorm';
import { versionKey } from '../../core/defects/release-context.js';
import { issueOf } from '../../core/defects/issue-record.js';
import { loadIssues } from '../issues/issue-table.js';
import { knownDatesOf } from './known-dates.js';
import { AFFECTED, FIXED, KEY_OF_TAG } from './version-tags.js';
import type { Version } from './version.schemas.js';

const SEEN = `
  SELECT key, count(*) AS defects, min(id::text COLLATE "C") AS "exampleId" FROM (
    SELECT DISTINCT id, ${KEY_OF_TAG} AS key FROM issues, unnest(tags) AS tag
    WHERE project_id = $1 AND left_out IS NULL AND (starts_with(tag, $2) OR starts_with(tag, $3))
  ) seen GROUP BY key`;

const byName = new Intl.Collator('en', { numeric: true });

/** Every version that a defect names or that has a date: the latest date first, then those without one. */
export async function listVersions(manager: EntityManager, projectId: string): Promise<Version[]> {
  const [dates, seen] = await Promise.all([
    knownDatesOf(manager, projectId),
    manager.query<{ key: string; defects: number; exampleId: string }[]>(SEEN, [projectId, AFFECTED, FIXED]),
  ]);
  // Tags are in lower case, so the spelling comes from an issue that has the tag.
  const examples = await loadIssues(
    manager,
    seen.map(({ exampleId }) => exampleId),
  );
  const names = examples.map(issueOf).flatMap((issue) => [...issue.fixVersions, ...issue.affectedVersions]);
  const spellings = new Map(names.map((name) => [versionKey(name), name]));
  const counts = new Map(seen.map(({ key, defects }) => [key, defects]));
  return [...new Set([...counts.keys(), ...dates.keys()])]
    .map((key) => ({
      ...(dates.get(key) ?? { name: spellings.get(key) ?? key, releaseDate: null, shipped: false, release: null }),
      defects: counts.get(key) ?? 0,
    }))
    .sort((a, b) => (b.releaseDate ?? '').localeCompare(a.releaseDate ?? '') || byName.compare(b.name, a.name));
}
