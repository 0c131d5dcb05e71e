import type { Scope } from '../../core/defects/scope.js';
import { AFFECTED, FIXED } from '../versions/version-tags.js';

/** Labels and days may be how a team marks its releases, so only a scope without them plainly spans the product. */
export function spansProduct({ components, severity, ...rest }: Scope): boolean {
  return Object.values(rest).every((value) => !value?.length);
}

/** How to find the defects of other versions, so that they are counted as a release counts its own. */
export interface VersionQuery {
  /** The beginnings of the tags that name a version. */
  prefixes: string[];
  narrowedTo: Scope;
}

/** Null for a scope that names no version and does not span them all. */
export function versionQueryOf(scope: Scope): VersionQuery | null {
  const { versions, affectedVersions, fixVersions, components, labels, severity } = scope;
  if (spansProduct(scope)) return { prefixes: [AFFECTED, FIXED], narrowedTo: { components, labels, severity } };
  const prefixes = [
    ...(versions?.length || affectedVersions?.length ? [AFFECTED] : []),
    ...(versions?.length || fixVersions?.length ? [FIXED] : []),
  ];
  return prefixes.length > 0 ? { prefixes, narrowedTo: { components, labels, severity } } : null;
}
