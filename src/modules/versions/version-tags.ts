import { tagOf } from '../../core/defects/scope.js';

/** A tag that names a version is one of these and the version's key. */
export const AFFECTED = tagOf('affectedVersions', '');
export const FIXED = tagOf('fixVersions', '');

export const KEY_OF_TAG = `substr(tag, strpos(tag, ':') + 1)`;

export function versionKeysIn(tags: string[]): string[] {
  return tags
    .filter((tag) => tag.startsWith(AFFECTED) || tag.startsWith(FIXED))
    .map((tag) => tag.slice(tag.indexOf(':') + 1));
}
