import { versionKey } from '../../core/defects/release-context.js';
import type { ProjectChange } from '../projects/project-changes.js';
import { ReleaseEntity } from '../releases/release.entity.js';
import { soleVersionOf } from '../releases/scope-versions.js';
import { shippingOfVersion, type Dated } from '../releases/shipping.js';
import { markAllStale, markStale } from '../releases/staleness.js';
import { VersionDateEntity } from './version-date.entity.js';

export type DatedVersion = Omit<VersionDateEntity, 'projectId'>;

const UPSERT = `
  WITH changed AS (
    INSERT INTO version_dates AS stored (project_id, key, name, release_date, shipped)
    SELECT $1, * FROM jsonb_to_recordset($2) AS given (key text, name text, "releaseDate" date, shipped boolean)
    ON CONFLICT (project_id, key) DO UPDATE SET (name, release_date, shipped) = (excluded.name, excluded.release_date, excluded.shipped)
    WHERE stored.release_date <> excluded.release_date OR excluded.shipped > stored.shipped
    RETURNING key
  ) SELECT key FROM changed`;

/** A file overrules a release's own date only where that was a plan and the version has shipped. Counts the changes. */
export async function importDates(change: ProjectChange, versions: DatedVersion[]): Promise<number> {
  const changed = await upsert(change, versions);
  if (changed.size === 0) return 0;
  for (const [release, key] of await releasesOfVersions(change)) {
    const version = changed.get(key);
    if (version && (!release.hasOwnDate || (version.shipped && !release.shipped)))
      await follow(change, release, version);
  }
  await markAllStale(change);
  return changed.size;
}

/** Sets or clears a version's date, and with it the dates of its releases, or one of those would go on dating it. */
export async function setDate(change: ProjectChange, key: string, version: DatedVersion | null): Promise<void> {
  if (version) await upsert(change, [version]);
  else await change.manager.delete(VersionDateEntity, { projectId: change.project.id, key });
  for (const [release, ownKey] of await releasesOfVersions(change))
    if (ownKey === key) await follow(change, release, version);
  await markAllStale(change);
}

async function upsert({ manager, project }: ProjectChange, versions: DatedVersion[]): Promise<Map<string, Dated>> {
  const rows = await manager.query<{ key: string }[]>(UPSERT, [project.id, JSON.stringify(versions)]);
  const changed = new Set(rows.map(({ key }) => key));
  return new Map(versions.filter(({ key }) => changed.has(key)).map((version) => [version.key, version]));
}

/** The releases of exactly one version, each with that version's key. */
async function releasesOfVersions({ manager, project }: ProjectChange): Promise<[ReleaseEntity, string][]> {
  return (await manager.findBy(ReleaseEntity, { projectId: project.id })).flatMap((release) => {
    const name = soleVersionOf(release.scope);
    return name === null ? [] : [[release, versionKey(name)]];
  });
}

async function follow(change: ProjectChange, { id }: ReleaseEntity, version: Dated | null): Promise<void> {
  await change.manager.update(ReleaseEntity, id, shippingOfVersion(version));
  await markStale(change, [id]);
}
