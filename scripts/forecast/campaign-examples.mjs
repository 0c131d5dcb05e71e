import { beginningOf } from '../../dist/src/core/forecast/context.js';
import { releasesOf } from './data.mjs';
import { between, examplesAt, scaledWindows, sharing } from './examples.mjs';

// Windows are in lengths of the test so far.
// prettier-ignore
export const NEAR_WINDOWS = [[0, 0.1, 0.5], [0, 0.25, 2], [0, 0.5, 2], [0, 1, 0.5], [0.5, 1, 0.25]];
// prettier-ignore
export const FAR_WINDOWS = [[0, 3, 1], [0, 8, 1], [1, 3, 0.75], [3, 8, 0.75]];

function thinned(timeline, share, random) {
  const kept = () => random() < share;
  if (timeline.kind !== 'counts') return { ...timeline, times: timeline.times.filter(kept) };
  return { ...timeline, counts: timeline.counts.map((count) => Array.from({ length: count }).filter(kept).length) };
}

const ORIGINS = 24;

/**
 * The next tenth and fifth of published tests. Longer windows would mostly run into the end of the test, which was
 * stopped because it had gone quiet.
 */
export function publishedExamples(sets, random) {
  // prettier-ignore
  const windows = [[0, 0.1, 1], [0, 0.2, 5]];
  return sets.flatMap(({ group, timeline }) =>
    [1, 1, 0.6, 0.3].flatMap((share) => {
      const view = thinned(timeline, share, random);
      const examples = Array.from({ length: ORIGINS }).flatMap((_, step) => {
        const origin = (0.15 + (0.75 * (step + random())) / ORIGINS) * timeline.end;
        return examplesAt(view, origin, scaledWindows(windows, timeline.end));
      });
      return sharing(share / sets.filter((set) => set.group === group).length, group, examples);
    }),
  );
}

/** Releases read as tests. No published test goes on long enough to show how a real rate dies out. */
export function tailExamples(projects, random) {
  return projects.flatMap((project) => {
    const releases = releasesOf(project, project.reports).filter(
      (release) => release.found.length >= 30 && /\d/.test(release.version) && beginningOf(release) > project.from,
    );
    return releases.flatMap(({ found }) => {
      const timeline = {
        kind: 'intervals',
        times: found.map((time) => time - found[0]),
        end: project.until - found[0],
      };
      const examples = Array.from({ length: 6 }).flatMap(() => {
        const origin = timeline.times[found.length >> 1] * between(0.7, 5, random);
        return examplesAt(timeline, origin, scaledWindows([...NEAR_WINDOWS, ...FAR_WINDOWS], origin));
      });
      return sharing(1 / Math.sqrt(releases.length), project.group, examples);
    });
  });
}
