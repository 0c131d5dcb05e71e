import { countUpTo, sum } from '../numerics/arithmetic.js';
import { firstInteger } from '../numerics/roots.js';
import { DAY_MS } from '../time.js';
import { earlierReleases, type ParsedContext } from './context.js';
import { mixedPoisson, type CountDistribution } from './count-distribution.js';
import { logCount } from './features.js';
import type { Outlook } from './outlook.js';
import { LOGISTIC_SCALE, SCENARIOS } from './scenarios.js';
import { readVersion } from './versions.js';

export const FEWEST_EARLIER_RELEASES = 3;
const LATEST_RELEASES = 5;

/** The reports in the first `days` of the latest releases of the same kind, patch or not, that have been out so long. */
export function earlierEscapes(context: ParsedContext, instant: number, days: number): number[] {
  const kindOf = (name: string | null): string => {
    const version = readVersion(name);
    return `${version?.isPatch} ${version?.isPreRelease}`;
  };
  return earlierReleases(context, instant, days)
    .filter(({ version }) => context.version === null || kindOf(version) === kindOf(context.version))
    .flatMap(({ releasedAt, found }) =>
      releasedAt === null ? [] : countUpTo(found, releasedAt + days * DAY_MS) - countUpTo(found, releasedAt),
    )
    .slice(-LATEST_RELEASES);
}

/** A few releases that happen to agree do not show that the next one will: the deviation of ln(count) is at least this. */
const LEAST_DEVIATION = 0.4;

/** One more count like these. */
function likeThese(counts: number[]): CountDistribution {
  const logs = counts.map(logCount);
  const mean = sum(logs) / logs.length;
  const deviation = Math.sqrt(sum(logs.map((each) => (each - mean) ** 2)) / (logs.length - 1));
  const scale = LOGISTIC_SCALE * Math.max(deviation, LEAST_DEVIATION);
  return mixedPoisson(SCENARIOS.map((scenario) => Math.exp(mean + scenario * scale)));
}

export type CountOutlook = Pick<Outlook, 'next' | 'weights'>;

/**
 * The forecast learned that a release which is quiet before ship day stays quiet. A campaign goes quiet because its
 * tests are spent, which says little of users, so half the weight goes to what the latest releases drew.
 */
export function pooledWithEarlier(outlook: CountOutlook, context: ParsedContext, now: number): CountOutlook {
  const hasEnough = (days: number): boolean => earlierEscapes(context, now, days).length >= FEWEST_EARLIER_RELEASES;
  return {
    next(days, delay) {
      if (days === 0 || !hasEnough(days)) return outlook.next(days, delay);
      const both = [outlook.next(days, delay), likeThese(earlierEscapes(context, now, days))];
      const probabilityAtMost = (count: number): number => sum(both.map((each) => each.probabilityAtMost(count))) / 2;
      return { probabilityAtMost, quantile: (level) => firstInteger((count) => probabilityAtMost(count) >= level) };
    },
    weights(days, delay) {
      const own = outlook.weights(days, delay);
      if (!hasEnough(days)) return own;
      return {
        models: own.models.map(({ model, weight }) => ({ model, weight: weight / 2 })),
        recentTrend: own.recentTrend / 2,
        earlierReleases: (own.earlierReleases + 1) / 2,
      };
    },
  };
}
