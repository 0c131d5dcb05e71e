import { z } from 'zod';
import { InputError } from '../../input-error.js';
import { nameField } from '../../reports/fields.js';
import { formatReportValue } from '../../reports/format-value.js';
import { type Findings, perUnit, type ReportContext, type TimeUnit } from '../../reports/kind.js';
import type { ReleaseIntensity } from '../../reports/release.js';
import { isoDayOf } from '../../time.js';
import { amount } from '../../reports/quantities.js';

const DAYS_IN: Partial<Record<TimeUnit, number>> = {
  seconds: 1 / 86_400,
  minutes: 1 / 1440,
  hours: 1 / 24,
  days: 1,
  weeks: 7,
  months: 365.25 / 12,
  years: 365.25,
};

export const releaseComponent = z.strictObject({
  project: nameField.describe('The key of a Faultcast project.'),
  release: z
    .string('must be text: put a key such as "2.4" in quotes')
    .min(1)
    .max(200)
    .describe('The key of one of its releases.'),
  failuresPerDefect: amount.describe(
    'Failures of this one system in service for each defect that is reported in the same time. It has no default.',
  ),
});

type ReleaseComponent = z.output<typeof releaseComponent>;

export interface LiveRelease extends ReleaseIntensity {
  component: string;
  failuresPerDefect: number;
  failureRate: number;
}

export interface Setting extends ReportContext {
  timeUnit: TimeUnit;
}

export function liveRelease(component: string, spec: ReleaseComponent, setting: Setting, path: string): LiveRelease {
  const { project, release, failuresPerDefect } = spec;
  const days = DAYS_IN[setting.timeUnit];
  if (days === undefined)
    throw InputError.at('timeUnit', 'must be a unit of time, since a component is a live release');
  const intensity = setting.releases.find((known) => known.project === project && known.release === release);
  if (!intensity || !(intensity.defectsPerDay >= 0 && intensity.defectsPerDay < Infinity))
    throw InputError.at(
      `${path}.release`,
      `needs the defects per day of ${project}/${release}, in the option "releases"`,
    );
  const { defectsPerDay, computedAt, stale } = intensity;
  const failureRate = defectsPerDay * days * failuresPerDefect;
  return { component, project, release, defectsPerDay, computedAt, stale, failuresPerDefect, failureRate };
}

export function releaseFindings(releases: LiveRelease[], unit: TimeUnit): Findings | undefined {
  if (releases.length === 0) return undefined;
  return {
    results: { releases: releases.map((release) => ({ ...release })) },
    warnings: releases
      .filter(({ stale }) => stale)
      .map(({ project, release }) => ({
        code: 'stale-estimate',
        message: `The estimate of ${project}/${release} is older than its defects. Run the report again once it is renewed.`,
      })),
    assumptions: releases.map(
      ({ component, project, release, defectsPerDay, computedAt, failuresPerDefect, failureRate }) =>
        `${component} is the release ${project}/${release}, with ${formatReportValue(defectsPerDay)} defects reported a day` +
        `${computedAt ? ` by its estimate of ${isoDayOf(computedAt)}` : ''}. At the stated factor of ${failuresPerDefect} ` +
        `failures in service for each reported defect it fails ${formatReportValue(failureRate)} times ${perUnit(unit)}, ` +
        'and that rate is held for the whole mission.',
    ),
  };
}
