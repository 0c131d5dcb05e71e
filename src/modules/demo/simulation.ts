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

/** Every defect of a release, whether or not it has been found yet. Days count from when its testing began. */
function defectsOf({ defects, peakDay, shipped }: SimulatedRelease, random: Random): SimulatedDefect[] {
  const daysToFind = gamma(SHAPE, (SHAPE - 1) / peakDay);
  const inTesting = Array.from({ length: defects }, () => daysToFind.quantile(random()));
  const inUse = shipped
    ? Array.from({ length: shipped.defects }, () => shipped.day + DAYS_IN_USE.quantile(random()))
    : [];
  return [...inTesting, ...inUse].map((foundDay) => {
    const component = pick(COMPONENTS, random);
    return {
      foundDay,
      fixedDay: foundDay + DAYS_TO_FIX.quantile(random()),
      component,
      resolution: pick(RESOLUTIONS, random),
      summary: `${component} ${pick(SYMPTOMS, random)} ${pick(OCCASIONS, random)}`,
      severity: pick(SEVERITIES, random),
    };
  });
}

/** The same whenever it is run. */
export function simulate(releases: SimulatedRelease[]): { release: SimulatedRelease; defects: SimulatedDefect[] }[] {
  const random = seededRandom(SEED);
  return releases.map((release) => ({ release, defects: defectsOf(release, random) }));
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
