import { InputError } from '../../core/input-error.js';
import type { ReleaseEntity } from './release.entity.js';
import type { ReleaseEdit, ReleaseState } from './release.schemas.js';

export type Dated = Pick<ReleaseEntity, 'releaseDate' | 'shipped'>;
export type Shipping = Dated & Pick<ReleaseEntity, 'hasOwnDate'>;

export function stateOf({ archived, shipped }: Pick<ReleaseEntity, 'archived' | 'shipped'>): ReleaseState {
  if (archived) return 'archived';
  return shipped ? 'shipped' : 'planned';
}

/** What a release without a date of its own takes from its version. */
export function shippingOfVersion(version: Dated | null): Shipping {
  return { releaseDate: version?.releaseDate ?? null, shipped: version?.shipped ?? false, hasOwnDate: false };
}

/** Undefined if the edit leaves it as it is. */
export function archivedAfter({ state, archived }: ReleaseEdit): boolean | undefined {
  if (state === undefined) return archived;
  if (archived !== undefined && archived !== (state === 'archived'))
    throw InputError.at('archived', `contradicts the state "${state}": give only one of them`);
  return state === 'archived';
}

/** A form sends back what it was shown, so a value that is unchanged does not become the release's own. */
export function shippingAfter(edit: ReleaseEdit, before: Shipping, version: Dated | null, today: string): Shipping {
  const isNewDate = edit.releaseDate != null && edit.releaseDate !== before.releaseDate;
  const kept = before.hasOwnDate && edit.releaseDate !== null ? before : shippingOfVersion(version);
  const date = edit.releaseDate ?? kept.releaseDate;
  const isStated = edit.state === 'planned' || edit.state === 'shipped';
  // A date that is past when it is given is no plan.
  const shipped = isStated ? edit.state === 'shipped' : kept.shipped || (isNewDate && date !== null && date < today);
  if (date === kept.releaseDate && shipped === kept.shipped)
    return { releaseDate: date, shipped, hasOwnDate: kept.hasOwnDate };

  const isAhead = date === null || date > today;
  if (shipped && isAhead && isNewDate)
    throw InputError.at('releaseDate', `is after today, ${today}, so the state must be "planned"`);
  return { releaseDate: shipped && isAhead ? today : date, shipped, hasOwnDate: true };
}
