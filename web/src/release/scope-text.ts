import type { Scope } from '../api/types.js';
import { formatDay } from '../lib/dates.js';
import { orWorse } from '../lib/severities.js';

export function scopeText(scope: Scope): string {
  const list = (words: string, names: string[] = []): string | false =>
    names.length > 0 && `${words} ${names.join(' or ')}`;
  const parts = [
    list('in version', scope.versions),
    list('affecting', scope.affectedVersions),
    list('fixed in', scope.fixVersions),
    list('in', scope.components),
    list('labelled', scope.labels),
    scope.severity && `rated ${orWorse(scope.severity).toLowerCase()}`,
    scope.from && `found from ${formatDay(scope.from)}`,
    scope.until && `found until ${formatDay(scope.until)}`,
  ].filter(Boolean);
  return parts.length === 0 ? 'Every defect of the project' : `Defects ${parts.join(', ')}`;
}
