import { InputError } from '../input-error.js';

export interface ReleaseReference {
  project: string;
  release: string;
  /** Where the document names it. */
  path?: string;
}

/** What a release's latest estimate says of the rate at which defects are reported now. */
export interface ReleaseIntensity extends ReleaseReference {
  defectsPerDay: number;
  /** When the estimate was made, in ISO 8601. */
  computedAt?: string;
  /** Whether defects have changed since. */
  stale?: boolean;
}

/** The part of a release's estimate that a report needs. */
export interface ReleaseEstimate {
  stale: boolean;
  computedAt: string | null;
  analysis: { found: number; forecast: { rate: { p50: number } } | null } | null;
}

/** The median of the forecast's present rate. Refuses where there is no forecast, rather than take the rate for 0. */
export function intensityOf(
  reference: ReleaseReference,
  { stale, computedAt, analysis }: ReleaseEstimate,
): ReleaseIntensity {
  if (!analysis) throw unusableRelease(reference, 'has no estimate yet. Try again once it has one');
  if (!analysis.forecast)
    throw unusableRelease(
      reference,
      `has ${analysis.found} defects, too few for a forecast. Until then give the component a rate of your own`,
    );
  return { ...reference, defectsPerDay: analysis.forecast.rate.p50, computedAt: computedAt ?? undefined, stale };
}

export function unusableRelease({ project, release, path = '' }: ReleaseReference, reason: string): InputError {
  return InputError.at(path, `the release ${project}/${release} ${reason}`);
}
