import { beginningOf, contextKnownAt, NO_CONTEXT } from '../../dist/src/core/forecast/context.js';
import { DAY_MS } from '../../dist/src/core/time.js';
import { releasesOf } from './data.mjs';
import { between, examplesAt, sharing } from './examples.mjs';

// prettier-ignore
export const TRACKER_WINDOWS = [
  [0, 7, 0.4], [0, 30, 1], [0, 90, 3], [0, 365, 0.6], [0, 1095, 0.6], [0, 2200, 0.5],
  [30, 90, 0.2], [90, 180, 0.2], [270, 450, 0.15], [730, 1460, 0.1],
];

/** The history of these reports that a team would have passed at `asOf`, with the rest still to come. */
function exampleAt(found, asOf, until, context) {
  const startMs = Math.min(found[0] ?? asOf, asOf);
  const daysOf = (instant) => (instant - startMs) / DAY_MS;
  const timeline = { kind: 'timestamps', startMs, times: found.map(daysOf), end: daysOf(until) };
  const lead = ((context.releasedAt ?? asOf) - asOf) / DAY_MS;
  // prettier-ignore
  const escapes = lead > 3 ? [[0, lead, 0.5], [lead, lead + 30, 0.7], [lead, lead + 90, 1.5]] : [];
  return examplesAt(timeline, daysOf(asOf), [...TRACKER_WINDOWS, ...escapes], context);
}

/**
 * The far future serves only the count of remaining defects, which presumes an end. So a history that goes on teaches
 * nothing of it, unless the forecast is told that it goes on.
 */
export function endless(examples, { wholeProject }) {
  if (wholeProject) return examples;
  return examples.map((example) => ({
    ...example,
    windows: example.windows.filter(({ to }) => to < (example.fallen ? 200 : 500)),
  }));
}

const NOT_A_DEFECT = /duplicate|invalid|not a|cannot reproduce|incomplete|works ?for ?me/i;

/** The ways in which a team may count its reports, each with its weight. */
function viewsOf({ reports }, random) {
  const share = between(0.1, 0.6, random);
  return [
    [2, reports],
    [1, reports.filter(({ resolution }) => !NOT_A_DEFECT.test(resolution))],
    [1, reports.filter(() => random() < share)],
  ];
}

/** A release that began this soon after the project's history did lacks its first reports. */
const RUN_IN_MS = 120 * DAY_MS;

/** A project with many releases teaches more than one with few, but not in proportion. */
const MOST_RELEASES = 40;

/** Moments of a release's life: about ship day, about its first reports, and ever more thinly afterwards. */
function originsOf({ releasedAt, found }, random) {
  const after = (instant, lowest, highest, sign = 1) => instant + sign * between(lowest, highest, random) * DAY_MS;
  const rank = (lowest, highest) => found[Math.floor(between(lowest, highest, random))];
  const before = [after(releasedAt, 2, 60, -1), after(releasedAt, 30, 250, -1), after(releasedAt, 30, 250, -1)];
  const shipping = [releasedAt, releasedAt, ...before, after(releasedAt, 2, 200)];
  const early = [...(releasedAt === null ? [after(found[0], 1, 90, -1)] : shipping), after(rank(1, 9), 0.1, 300)];
  const tenth = [after(found[9], 0.1, 2), after(rank(8, 60), 0.1, 5), after(rank(30, 300), 0.1, 30)];
  const later = [10, 30, 90, 250, 600].map((days) => after(found[9], 0.6 * days, 1.8 * days));
  return [...early, ...tenth, ...later, after(found[9], 900, 4000)].filter(Number.isFinite);
}

/** Teams pass all of the context, or lack the dates, the other releases or all of it. */
function contextsOf(release, others, asOf, random) {
  const known = contextKnownAt({ ...NO_CONTEXT, ...release, others }, asOf);
  const isPlanned = release.releasedAt - asOf < 400 * DAY_MS && random() < 0.7;
  const whole = isPlanned ? { ...known, releasedAt: release.releasedAt } : known;
  const undated = (each) => ({ ...each, releasedAt: null });
  const alone = [{ ...whole, others: [] }, { ...undated(whole), others: [] }, NO_CONTEXT, NO_CONTEXT];
  const withoutDates = { ...undated(whole), others: others.map(undated) };
  return [whole, alone[Math.floor(alone.length * random())], ...(random() < 0.2 ? [withoutDates] : [])];
}

/** From this `share` of each release's moments. */
export function releaseExamples(projects, share, random) {
  return projects.flatMap((project) =>
    viewsOf(project, random).flatMap(([viewWeight, reports]) => {
      const all = releasesOf(project, reports).filter((release) => beginningOf(release) >= project.from);
      const whole = all.filter((each) => /\d/.test(each.version) && beginningOf(each) >= project.from + RUN_IN_MS);
      const weight = viewWeight * Math.min(1, MOST_RELEASES / whole.length) ** 0.75 * (project.fixedOnly ? 0.5 : 1);
      return whole.flatMap((release) => {
        const others = all.filter((other) => other !== release);
        return originsOf(release, random)
          .filter(() => random() < share)
          .flatMap((asOf) =>
            contextsOf(release, others, asOf, random).flatMap((context) =>
              sharing(weight, project.group, exampleAt(release.found, asOf, project.until, context)),
            ),
          );
      });
    }),
  );
}

const PROJECT_ORIGINS = 40;

/** Every report of a project, often without being told that they are. */
export function projectExamples(projects, random) {
  // Where only fixed bugs are listed, the last years seem to fade.
  const lastOf = ({ fixedOnly, until }) => until - (fixedOnly ? 730 * DAY_MS : 0);
  return projects.flatMap((project) =>
    viewsOf(project, random).flatMap(([weight, reports]) => {
      const found = reports.map(({ foundAt }) => foundAt);
      if (found.length < 20) return [];
      const examples = Array.from({ length: PROJECT_ORIGINS }).flatMap(() => {
        const asOf = found[9] + random() ** 1.3 * (lastOf(project) - found[9]);
        const context = { ...NO_CONTEXT, wholeProject: random() < 0.4 };
        return endless(exampleAt(found, asOf, lastOf(project), context), context);
      });
      return sharing(weight * (project.fixedOnly ? 0.3 : 1), project.group, examples);
    }),
  );
}
