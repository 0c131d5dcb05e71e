import { stringify } from 'csv-stringify/sync';
import { gamma } from '../../core/distributions/gamma.js';
import { lognormal } from '../../core/distributions/lognormal.js';
import { seededRandom, type Random } from '../../core/numerics/random.js';
import { DAY_MS, isoOf } from '../../core/time.js';

export interface SimulatedRelease {
  version: string;
  /** Days since its testing began. */
  age: number;
  /** How many defects it has in all, found or not, and the day on which finding them peaks. */
  defects: number;
  peakDay: number;
}

const SEED = 2;
const SHAPE = 3;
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

function rowsOf(
  { version, age, defects, peakDay }: SimulatedRelease,
  now: number,
  random: Random,
): Record<string, string>[] {
  const daysToFind = gamma(SHAPE, (SHAPE - 1) / peakDay);
  const timeOf = (day: number): string => isoOf(now - Math.round((age - day) * DAY_MS));
  const foundDays = Array.from({ length: defects }, () => daysToFind.quantile(random())).filter((day) => day <= age);
  return foundDays.map((foundDay) => {
    const fixedDay = foundDay + DAYS_TO_FIX.quantile(random());
    const [component, resolution] = [pick(COMPONENTS, random), pick(RESOLUTIONS, random)];
    return {
      Summary: `${component} ${pick(SYMPTOMS, random)} ${pick(OCCASIONS, random)}`,
      Severity: pick(SEVERITIES, random),
      Component: component,
      'Affects Version': version,
      Created: timeOf(foundDay),
      Resolved: fixedDay <= age ? timeOf(fixedDay) : '',
      Resolution: fixedDay <= age ? resolution : '',
    };
  });
}

/** A tracker's export that ends at `now`. It is the same, but for that shift, whenever it is made. */
export function simulatedExport(releases: SimulatedRelease[], now: number): Buffer {
  const random = seededRandom(SEED);
  const rows = releases
    .flatMap((release) => rowsOf(release, now, random))
    .sort((a, b) => a.Created.localeCompare(b.Created));
  return Buffer.from(
    stringify(
      rows.map((row, index) => ({ Key: `SIM-${index + 1}`, ...row })),
      { header: true },
    ),
  );
}
