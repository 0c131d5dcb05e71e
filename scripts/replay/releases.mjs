// Real releases, and what was known of each at any instant.
import { historyOf } from '../../dist/src/core/defects/defect.js';
import { severityNamed } from '../../dist/src/core/defects/vocabulary/severities.js';
import { beginningOf, contextKnownAt, NO_CONTEXT, othersAt } from '../../dist/src/core/forecast/context.js';
import { assessReadiness, judgeRelease } from '../../dist/src/core/readiness/assess.js';
import { gatherEvidence, parseRelease } from '../../dist/src/core/readiness/evidence.js';
import { measureOf } from '../../dist/src/core/readiness/measures.js';
import { prospectOf } from '../../dist/src/core/readiness/prospect.js';
import { shareOf } from '../../dist/src/core/readiness/severity-share.js';
import { DAY_MS, isoOf } from '../../dist/src/core/time.js';
import { readProjects, releasesOf } from '../forecast/data.mjs';

/** A release that began sooner after its project's records may lack its first reports. */
const RUN_IN_MS = 180 * DAY_MS;

/** Up to `most` releases of each project that records affected versions, spread evenly over its life. */
export function readReleases(folder, most) {
  const projects = readProjects(folder).filter(({ versionMeaning }) => versionMeaning === 'affected');
  return projects.flatMap((project) => {
    const all = releasesOf(project, project.reports)
      .filter((release) => /\d/.test(release.version) && beginningOf(release) >= project.from)
      .sort((a, b) => beginningOf(a) - beginningOf(b));
    const whole = all.filter((release) => beginningOf(release) >= project.from + RUN_IN_MS);
    const step = Math.ceil(whole.length / most);
    return whole
      .filter((_, index) => index % step === step >> 1)
      .map(({ version, releasedAt }) => ({
        until: project.until,
        defects: project.reports.filter(({ versions }) => versions.includes(version)).map(defectOf),
        context: { ...NO_CONTEXT, version, releasedAt, others: all.filter((other) => other.version !== version) },
      }));
  });
}

function defectOf({ foundAt, resolvedAt, resolution, severity }) {
  return {
    foundAt,
    resolvedAt,
    open: resolvedAt === null && !resolution,
    severity: severityNamed(severity, 'priority'),
  };
}

function knownAt({ defects, context }, asOf) {
  const found = defects.filter(({ foundAt }) => foundAt <= asOf);
  const known = contextKnownAt(context, asOf);
  return { history: historyOf(found, asOf), defects: found, context: { ...known, others: othersAt(known, asOf) } };
}

/** Whether a gate of one rule says `ready` of this release at an instant. Rules that ask of the same instant share its forecast. */
export function judgeOf(release) {
  const moments = new Map();
  const momentAt = (asOf) => {
    const { context, ...data } = knownAt(release, asOf);
    return { parsed: { ...parseRelease(data), context } };
  };
  return (rule, asOf) => {
    const moment = moments.get(asOf) ?? moments.set(asOf, momentAt(asOf)).get(asOf);
    if (rule.rule === 'new' && !isMet(rule, (moment.evidence ??= gatherEvidence(moment.parsed)))) return false;
    return judgeRelease(moment.parsed, { rules: [rule] }).judgement.verdict === 'ready';
  };
}

/** Far quicker than a whole verdict, and most days need no more. */
function isMet(rule, { outlook, defects }) {
  return measureOf(rule, 'day').probability(prospectOf(outlook, shareOf(rule, defects))) >= rule.confidence;
}

export function assess(release, rule, asOf, plan) {
  const { context, ...data } = knownAt(release, asOf);
  const named = ({ version, releasedAt }) => ({
    version,
    ...(releasedAt !== null && { releaseDate: isoOf(releasedAt) }),
  });
  const otherReleases = context.others.map((other) => ({ ...named(other), found: other.found.map(isoOf) }));
  return assessReadiness({ ...data, context: { ...named(context), otherReleases } }, { rules: [rule] }, plan);
}
