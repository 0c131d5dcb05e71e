import { isNumberReused } from '../../core/defects/identity.js';
import type { IssueSnapshot } from '../../core/defects/issue.js';
import { DAY_MS } from '../../core/time.js';
import type { IgnoredRow } from './table.js';

export interface IssueRow {
  row: number;
  issue: IssueSnapshot;
}

/** Bounds the work where one number stands in every row. */
const MOST_NAMESAKES = 100;
const GITLAB_URL = /^https?:\/\/[^/]+\/(.+?)\/-\/(?:issues|work_items|issues\/incident)\/(\d+)(?:[/?#]|$)/;
const GITHUB_URL = /^https?:\/\/[^/]+\/(?:repos\/)?([^/]+\/[^/]+)\/issues\/(\d+)(?:[/?#]|$)/;

/**
 * Undoes what Mantis, people and spreadsheets make of a number: `001034`, `#1034`, `1034.0`, `1,034` or `1.034E+03`.
 * Null where digits were lost.
 */
export function plainId(written: string): string | null {
  if (/^[A-Z]|^[1-9]\d*$/.test(written)) return written;
  const text = written.normalize('NFKC');
  const [, first, decimals, exponent] = /^(\d)[.,](\d+)E\+(\d+)$/i.exec(text) ?? [];
  if (exponent) return decimals.length < Number(exponent) ? null : first + decimals.slice(0, Number(exponent));
  if (/^[1-9]\d{0,2}([,. ]\d{3})+$/.test(text)) return text.replace(/\D/g, '');
  return /^(?:#|gid:\/\/gitlab\/\w+\/)?0*(\d{1,30})(?:\.0+)?$/.exec(text)?.[1] ?? written;
}

/** Gives a GitHub, GitLab or Gitea issue the key that its webhooks use, `acme/app#1`. */
export function qualifyKey(issue: IssueSnapshot): void {
  if (!issue.url) return;
  const [, project, number] = GITLAB_URL.exec(issue.url) ?? GITHUB_URL.exec(issue.url) ?? [];
  if (number && (!issue.key || issue.key === number || isNodeId(issue.key))) issue.key = `${project}#${number}`;
}

/** `gh` prints GitHub's GraphQL id, which is not the id that webhooks and the REST API give. */
export function isNodeId(id: string): boolean {
  return /^(?:I_|MDU6)/.test(id);
}

/** Of the rows that share an id or key, keeps the one updated last, else the lowest in the file. */
export function withoutRepeats(all: IssueRow[]): { rows: IssueRow[]; ignored: IgnoredRow[] } {
  const [byId, byKey] = [new Map<string, IssueRow[]>(), new Map<string, IssueRow[]>()];
  const dropped = new Map<IssueRow, string>();
  for (const next of all) {
    const { externalId, key } = next.issue;
    const identity = externalId || key;
    if (!identity) continue;
    const kept = externalId ? byId : byKey;
    const namesakes = kept.get(identity);
    if (!namesakes) {
      kept.set(identity, [next]);
      continue;
    }
    const earlier = namesakes.find(({ issue }) => Boolean(externalId) || !isNumberReused(issue, next.issue));
    const isStale = earlier && (next.issue.updatedAt ?? 0) < (earlier.issue.updatedAt ?? 0);
    if (!isStale) kept.set(identity, [next, ...namesakes.filter((row) => row !== earlier)].slice(0, MOST_NAMESAKES));
    if (!earlier) continue;
    const isSameIssue = Math.abs(next.issue.createdAt - earlier.issue.createdAt) <= DAY_MS;
    const reason = `has the key of another row${isSameIssue ? '' : ', but another creation date'}`;
    dropped.set(isStale ? next : earlier, reason);
  }
  return {
    rows: all.filter((row) => !dropped.has(row)),
    ignored: Array.from(dropped, ([{ row }, reason]) => ({ row, reason })),
  };
}
