import { versionKey } from '../../core/defects/release-context.js';
import type { Scope } from '../../core/defects/scope.js';
import { InputError } from '../../core/input-error.js';
import type { ProjectChange } from '../projects/project-changes.js';
import { VersionDateEntity } from '../versions/version-date.entity.js';
import { ALL_RELEASE, ReleaseEntity } from './release.entity.js';
import type { ReleaseEdit } from './release.schemas.js';
import { soleVersionOf } from './scope-versions.js';
import { archivedAfter, shippingAfter, type Dated, type Shipping } from './shipping.js';
import { markAllStale, markStale } from './staleness.js';

export async function editRelease(
  change: ProjectChange,
  release: ReleaseEntity,
  edit: ReleaseEdit,
  today: string,
): Promise<void> {
  if (release.key === ALL_RELEASE) checkEditOfAll(edit);
  if (edit.campaign === false && (await hasEffort(change, release)))
    throw InputError.at('campaign', 'a release with test effort on record is a campaign: remove the effort first');
  const { state, releaseDate, ...fields } = edit;
  const version = await versionDateOf(change, edit.scope ?? release.scope);
  const shipping = shippingAfter(edit, release, version, today);
  await storeRelease(change, release, { ...fields, ...shipping, archived: archivedAfter(edit) });
}

export async function storeRelease(
  change: ProjectChange,
  release: ReleaseEntity,
  fields: Shipping & Omit<ReleaseEdit, 'state'>,
): Promise<void> {
  await change.manager.update(ReleaseEntity, release.id, fields);
  await markStale(change, [release.id]);
  if (dateForOthers(release) !== dateForOthers({ scope: release.scope, ...fields })) await markAllStale(change);
}

/** What a release tells the forecasts of the others, in a form to compare: the date of its version, or nothing. */
export function dateForOthers({ scope, hasOwnDate, releaseDate, shipped }: Shipping & { scope: Scope }): string | null {
  const version = soleVersionOf(scope);
  return version && hasOwnDate && releaseDate ? JSON.stringify([version, releaseDate, shipped]) : null;
}

function checkEditOfAll({ scope = {}, releaseDate, state }: ReleaseEdit): void {
  const holdsAll = `the release "${ALL_RELEASE}" holds every defect`;
  if (Object.keys(scope).length > 0)
    throw InputError.at('scope', `${holdsAll}; create another release for a narrower scope`);
  if (releaseDate || state === 'shipped')
    throw InputError.at(releaseDate ? 'releaseDate' : 'state', `${holdsAll} and never ships; create another release`);
}

async function hasEffort({ manager }: ProjectChange, { id }: ReleaseEntity): Promise<boolean> {
  return (await manager.query<unknown[]>('SELECT FROM test_effort WHERE release_id = $1 LIMIT 1', [id])).length > 0;
}

async function versionDateOf({ manager, project }: ProjectChange, scope: Scope): Promise<Dated | null> {
  const name = soleVersionOf(scope);
  return name === null ? null : manager.findOneBy(VersionDateEntity, { projectId: project.id, key: versionKey(name) });
}
