import { stringify } from 'csv-stringify/sync';
import { exponential } from '../../core/distributions/exponential.js';
import { gamma } from '../../core/distributions/gamma.js';
import { lognormal } from '../../core/distributions/lognormal.js';
import { seededRandom, type Random } from '../../core/numerics/random.js';
import { DAY_MS, isoOf } from '../../core/time.js';

export interface SimulatedRelease {
  version: string;
  /** Days since its testing began. */
  age: number;
  /** How many defects testing can find, found or not, and the day on which finding them peaks. */
  defects: number;
  peakDay: number;
  /** The day of its testing on which it shipped, and how many more defects only its users can find. */
  shipped?: { day: number; defects: number };
}

interface SimulatedDefect {
  foundDay: number;
  fixedDay: number;
  summary: string;
  severity: string;
  component: string;
  resolution: string;
}

const SEED = 2;
const SHAPE = 3;
const DAYS_IN_USE = exponential(1 / 45);
const DAYS_TO_FIX = lognormal(Math.log(5), 0.9);

// Repeats stand for weights.
const SEVERITIES = [
  'Blocker',
  'Critical',
  'Critical',
  ...Array<string>(9).fill('Major'),
  ...Array<string>(6).fill('Minor'),
  'Trivial',
];
const RESOLUTIONS = [...Array<string>(15).fill('Fixed'), 'Duplicate'];
const COMPONENTS = [
  'Checkout',
  'Checkout',
  'Checkout',
  'Search',
  'Search',
  'Accounts',
  'Payments',
  'Payments',
  'Catalogue',
];
const SYMPTOMS = [
  'times out',
  'shows a stale total',
  'loses its filters',
  'returns an error',
  'rounds the wrong way',
  'skips validation',
];
const OCCASIONS = [
  'after a retry',
  'on a slow network',
  'with an empty basket',
  'for a guest',
  'at midnight',
  'in a second tab',
];

function pick(options: string[], random: Random): string {
  return options[Math.floor(random() * options.length)];
}

function defectFoundOn(foundDay: number, random: Random): SimulatedDefect {
  const fixedDay = foundDay + DAYS_TO_FIX.quantile(random());
  const [component, resolution] = [pick(COMPONENTS, random), pick(RESOLUTIONS, random)];
  const summary = `${component} ${pick(SYMPTOMS, random)} ${pick(OCCASIONS, random)}`;
  return { foundDay, fixedDay, component, resolution, summary, severity: pick(SEVERITIES, random) };
}

function defectsInTesting({ defects, peakDay }: SimulatedRelease, random: Random): SimulatedDefect[] {
  const daysToFind = gamma(SHAPE, (SHAPE - 1) / peakDay);
  return Array.from({ length: defects }, () => daysToFind.quantile(random())).map((day) => defectFoundOn(day, random));
}

function defectsInUse({ shipped }: SimulatedRelease, random: Random): SimulatedDefect[] {
  if (!shipped) return [];
  return Array.from({ length: shipped.defects }, () =>
    defectFoundOn(shipped.day + DAYS_IN_USE.quantile(random()), random),
  );
}

/** Every defect of each release, found yet or not, the same on every run. Days count from when its testing began. */
export function simulate(releases: SimulatedRelease[]): { release: SimulatedRelease; defects: SimulatedDefect[] }[] {
  const random = seededRandom(SEED);
  return releases
    .map((release) => ({ release, tested: defectsInTesting(release, random) }))
    .map(({ release, tested }) => ({ release, defects: [...tested, ...defectsInUse(release, random)] }));
}

function rowOf({ version, age }: SimulatedRelease, defect: SimulatedDefect, now: number): Record<string, string> {
  const timeOf = (day: number): string => isoOf(now - Math.round((age - day) * DAY_MS));
  const isResolved = defect.fixedDay <= age;
  return {
    Summary: defect.summary,
    Severity: defect.severity,
    Component: defect.component,
    'Affects Version': version,
    Created: timeOf(defect.foundDay),
    Resolved: isResolved ? timeOf(defect.fixedDay) : '',
    Resolution: isResolved ? defect.resolution : '',
  };
}

/** A tracker's export that ends at `now`. */
export function simulatedExport(releases: SimulatedRelease[], now: number): Buffer {
  const rows = simulate(releases)
    .flatMap(({ release, defects }) =>
      defects.filter(({ foundDay }) => foundDay <= release.age).map((defect) => rowOf(release, defect, now)),
    )
    .sort((a, b) => a.Created.localeCompare(b.Created));
  return Buffer.from(
    stringify(
      rows.map((row, index) => ({ Key: `SIM-${index + 1}`, ...row })),
      { header: true },
    ),
  );
}
