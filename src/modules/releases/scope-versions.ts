import { versionKey } from '../../core/defects/release-context.js';
import type { Scope } from '../../core/defects/scope.js';

export function versionsIn({ versions = [], affectedVersions = [], fixVersions = [] }: Scope): string[] {
  return [...versions, ...affectedVersions, ...fixVersions];
}

/** Null unless the scope names exactly one version. */
export function soleVersionOf(scope: Scope): string | null {
  const names = versionsIn(scope);
  return new Set(names.map(versionKey)).size === 1 ? names[0] : null;
}
