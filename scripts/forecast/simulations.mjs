import { countUpTo, runningTotals } from '../../dist/src/core/numerics/arithmetic.js';
import { gammaQuantile } from '../../dist/src/core/numerics/gamma.js';
import { normalQuantile } from '../../dist/src/core/numerics/normal.js';
import { DAY_MS } from '../../dist/src/core/time.js';
import { FAR_WINDOWS, NEAR_WINDOWS } from './campaign-examples.mjs';
import { between, examplesAt, scaledWindows, sharing } from './examples.mjs';
import { endless, TRACKER_WINDOWS } from './tracker-examples.mjs';

const exponential = (share) => -Math.log1p(-share);

const weibull = (shape) => (share) => exponential(share) ** (1 / shape);
const gamma = (shape) => tabulated((share) => gammaQuantile(shape, share));
const pareto = (shape) => (share) => (1 - share) ** (-1 / shape) - 1;
const lognormal = (spread) => (share) => Math.exp(spread * normalQuantile(share));
const inflectionS = (inflection) => (share) => Math.log((1 + inflection * share) / (1 - share));

/** The quantile function of the effort at which a defect is found, and the range of its shape. */
const LAWS = [
  [weibull, 1, 1],
  [weibull, 0.7, 2.5],
  [weibull, 1, 2.2],
  [gamma, 1.2, 4],
  [pareto, 1.2, 5],
  [lognormal, 0.5, 1.3],
  [inflectionS, 1, 20],
];

function anyLaw(random) {
  const [law, lowest, highest] = LAWS[Math.floor(random() * LAWS.length)];
  return law(between(lowest, highest, random));
}

/** For a quantile function that is slow to compute: straight lines on the scale of the exponential law. */
function tabulated(quantile) {
  const values = Array.from({ length: 60 }, (_, step) => (step === 0 ? 0 : quantile(-Math.expm1(-((step / 16) ** 2)))));
  return (share) => {
    const place = Math.min(16 * Math.sqrt(exponential(share)), 58.9);
    return values[Math.floor(place)] * (1 - (place % 1)) + values[Math.floor(place) + 1] * (place % 1);
  };
}

function timelineOf(days, end) {
  const times = days.filter((day) => day <= end).sort((a, b) => a - b);
  return {
    kind: 'timestamps',
    startMs: 0,
    times: times.map((day) => day - times[0]),
    end: end - times[0],
    first: times[0],
  };
}

/** How long a simulated test goes on, in lengths of the time that it has run. */
const LENGTHS = 10;

/**
 * The days on which a test along a growth curve finds its defects, on five or seven uneven days a week. After `days`,
 * the share that is left is exp(-progress).
 */
function simulatedTest({ law, days, total, progress }, random) {
  const [weekdays, firstDay, unevenness] = [random() < 0.6 ? 5 : 7, Math.floor(7 * random()), 0.5 * random()];
  const effortOn = (day) => ((day + firstDay) % 7 < weekdays ? lognormal(unevenness)(random()) : 0);
  const spent = [0, ...runningTotals(Array.from({ length: LENGTHS * days }, (_, day) => effortOn(day)))];
  const scale = spent[days] / law(-Math.expm1(-progress));
  const found = Array.from({ length: total }, () => countUpTo(spent, scale * law(random())) - 1 + random());
  return found.filter((day) => day < LENGTHS * days);
}

/**
 * Projects that test each release before it ships, as few open-source ones do. In a third of them the curve goes on after
 * ship day. In the others testing stops, and users report a share of their own.
 */
export function simulatedProjects(count, random) {
  return Array.from({ length: count }, () => {
    const [law, cadence, size] = [anyLaw(random), between(30, 250, random), between(20, 1500, random)];
    const [usualDays, usualProgress] = [cadence * between(0.3, 1, random), between(1, 7, random)];
    const field = random() < 0.65 && { share: between(0.03, 1, random), days: between(20, 150, random) };
    const scatter = lognormal(between(0.15, 0.6, random));
    const releases = Array.from({ length: 3 + 6 * random() }, (_, index) => {
      const [days, total] = [Math.ceil(usualDays * scatter(random()) ** 0.5), size * scatter(random())];
      const shipDay = (index + 1) * cadence + 400;
      const tested = simulatedTest({ law, days, total, progress: usualProgress * lognormal(0.5)(random()) }, random);
      const reported = Array.from(
        { length: field ? field.share * total * scatter(random()) : 0 },
        () => days + 3 * field.days * pareto(3)(random()),
      );
      const found = [...tested.filter((day) => !field || day < days), ...reported];
      return { version: `1.${index}`, shipDay, found: found.map((day) => (shipDay - days + day) * DAY_MS) };
    });
    const reports = releases.flatMap(({ version, found }) =>
      found.map((foundAt) => ({ foundAt, versions: [version] })),
    );
    return {
      group: 'simulated',
      from: 0,
      until: 6000 * DAY_MS,
      reports: reports.sort((a, b) => a.foundAt - b.foundAt),
      dates: new Map(releases.map(({ version, shipDay }) => [version, shipDay * DAY_MS])),
    };
  });
}

function examplesOf(count, simulate) {
  return Array.from({ length: count }).flatMap(() => {
    const { timeline, days, windows, context } = simulate();
    return timeline.first < days
      ? sharing(1, 'simulated', examplesAt(timeline, days - timeline.first, windows, context))
      : [];
  });
}

/** Tests whose curves hold to the end, of two weeks to two years. `contextAt(now)` is what the forecast is told. */
export function curveExamples(count, contextAt, random) {
  return examplesOf(count, () => {
    const isLong = random() < 0.1;
    const days = Math.round(isLong ? between(200, 1500, random) : between(12, 200, random));
    const total = isLong ? between(500, 30_000, random) : between(25, 3000, random);
    const found = simulatedTest({ law: anyLaw(random), days, total, progress: between(0.35, 6, random) }, random);
    const strays = Array.from({ length: random() < 0.15 ? 1 + 3 * random() : 0 }, () => -days * between(2, 30, random));
    const timeline = timelineOf([...strays, ...found], LENGTHS * days);
    const context = contextAt((days - timeline.first) * DAY_MS);
    return { timeline, days, context, windows: scaledWindows([...NEAR_WINDOWS, ...FAR_WINDOWS.slice(0, 2)], days) };
  });
}

function steadyDays(rate, end, random) {
  const days = [];
  for (let day = exponential(random()) / rate; day < end; day += exponential(random()) / rate) days.push(day);
  return days;
}

/**
 * Steady streams of every size, some after a burst or a bulk import. Real releases fade, and without these a rate that
 * shows no sign of falling would be forecast to fall.
 */
export function steadyExamples(count, context, random) {
  const examples = examplesOf(count, () => {
    const hasBurst = random() < 0.5;
    const days = between(hasBurst ? 200 : 45, 3000, random);
    const windows = context.campaign ? scaledWindows(NEAR_WINDOWS, days) : TRACKER_WINDOWS;
    const steady = steadyDays(
      between(15, hasBurst ? 500 : 5000, random) / days,
      days + Math.max(days, 731) + 1,
      random,
    );
    const [from, length] = [random() < 0.7 ? 0 : 0.3 * days * random(), between(0.5, 40, random)];
    const burst = Array.from({ length: hasBurst ? between(50, 2000, random) : 0 }, () => from + length * random());
    return { timeline: timelineOf([...steady, ...burst], days + Math.max(days, 731) + 1), days, windows, context };
  });
  return context.campaign ? examples : endless(examples, context);
}
