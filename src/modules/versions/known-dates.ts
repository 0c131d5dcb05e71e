import type { EntityManager } from 'typeorm';
import { versionKey } from '../../core/defects/release-context.js';
import { ReleaseEntity } from '../releases/release.entity.js';
import { soleVersionOf } from '../releases/scope-versions.js';
import { VersionDateEntity } from './version-date.entity.js';

export interface KnownDate extends Pick<VersionDateEntity, 'name' | 'releaseDate' | 'shipped'> {
  /** The key of the release whose own date this is. */
  release: string | null;
}

/** By version key. A release's own date comes before the version's, and of several the first on which one shipped. */
export async function knownDatesOf(manager: EntityManager, projectId: string): Promise<Map<string, KnownDate>> {
  const [versions, releases] = await Promise.all([
    manager.findBy(VersionDateEntity, { projectId }),
    manager.find(ReleaseEntity, {
      select: { key: true, scope: true, releaseDate: true, shipped: true },
      where: { projectId, hasOwnDate: true },
      order: { shipped: 'ASC', releaseDate: 'DESC', key: 'DESC' },
      loadEagerRelations: false,
    }),
  ]);
  const dates = new Map<string, KnownDate>(
    versions.map(({ key, name, releaseDate, shipped }) => [key, { name, releaseDate, shipped, release: null }]),
  );
  for (const { key, scope, releaseDate, shipped } of releases) {
    const name = soleVersionOf(scope);
    if (name && releaseDate) dates.set(versionKey(name), { name, releaseDate, shipped, release: key });
  }
  return dates;
}
