export interface ReleaseReference {
  project: string;
  release: string;
}

/** What a release's latest estimate says of the rate at which defects are reported now. */
export interface ReleaseIntensity extends ReleaseReference {
  defectsPerDay: number;
  /** When the estimate was made, in ISO 8601. */
  computedAt?: string;
  /** Whether defects have changed since. */
  stale?: boolean;
}
