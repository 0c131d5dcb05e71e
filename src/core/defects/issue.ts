/** What Faultcast keeps of a tracker item: no bodies and no people. Times are epoch milliseconds. */
export interface Issue {
  /** The tracker's own id, which outlives a change of key. */
  externalId: string | null;
  /** What people call it: `KT-22`, `acme/app#1` or `1629704`. */
  key: string | null;
  title: string | null;
  url: string | null;
  type: string | null;
  labels: string[];
  /** Whether its origin tells bugs from other work by type or label. Where it does not, every item is a bug report. */
  categorised: boolean;
  /** In the tracker's words, as is `severity`. */
  priority: string | null;
  severity: string | null;
  affectedVersions: string[];
  /** Fix versions, milestones and iterations. */
  fixVersions: string[];
  components: string[];
  state: 'open' | 'closed';
  resolution: string | null;
  createdAt: number;
  updatedAt: number | null;
  /** Null while open, and where the origin gives no time. */
  resolvedAt: number | null;
}

/** One sight of an issue. A field that the origin does not carry is absent; one that it carries empty is null or []. */
export type IssueSnapshot = Partial<Issue> & Pick<Issue, 'createdAt' | 'categorised'>;

export interface IssueEvent {
  action: 'created' | 'updated' | 'deleted' | 'restored';
  issue: IssueSnapshot;
  /** When a delete or restore happened, if the tracker says: it may not move the issue's updated time. */
  at?: number;
  /** What an update changed, if the tracker says. Of two updates in one second, each is believed for its own change. */
  changed?: (keyof Issue)[];
  /** The one label that it added or removed. */
  changedLabel?: string;
}

export function completeIssue(snapshot: IssueSnapshot): Issue {
  const state = snapshot.state ?? (snapshot.resolvedAt == null ? 'open' : 'closed');
  return {
    externalId: snapshot.externalId ?? null,
    key: snapshot.key ?? null,
    title: snapshot.title ?? null,
    url: snapshot.url ?? null,
    type: snapshot.type ?? null,
    labels: snapshot.labels ?? [],
    categorised: snapshot.categorised,
    priority: snapshot.priority ?? null,
    severity: snapshot.severity ?? null,
    affectedVersions: snapshot.affectedVersions ?? [],
    fixVersions: snapshot.fixVersions ?? [],
    components: snapshot.components ?? [],
    state,
    resolution: snapshot.resolution ?? null,
    createdAt: snapshot.createdAt,
    updatedAt: snapshot.updatedAt ?? null,
    // Several trackers keep the old close time after a reopen.
    resolvedAt: state === 'closed' ? (snapshot.resolvedAt ?? null) : null,
  };
}
