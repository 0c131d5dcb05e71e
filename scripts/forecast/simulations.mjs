import { countUpTo, runningTotals } from '../../dist/src/core/numerics/arithmetic.js';
import { gammaQuantile } from '../../dist/src/core/numerics/gamma.js';
import { normalQuantile } from '../../dist/src/core/numerics/normal.js';
import { DAY_MS } from '../../dist/src/core/time.js';
import { FAR_WINDOWS, NEAR_WINDOWS } from './campaign-examples.mjs';
import { between, examplesAt, scaledWindows, sharing } from './examples.mjs';
import { endless, TRACKER_WINDOWS } from './tracker-examples.mjs';

const exponential = (share) => -Math.log1p(-share);

/** Each makes the quantile function of the effort at which a defect is found. */
const LAWS = [
  () => exponential,
  (random, shape = between(0.7, 2.5, random)) =>
    (share) =>
      exponential(share) ** (1 / shape),
  (random, shape = between(1, 2.2, random)) =>
    (share) =>
      exponential(share) ** (1 / shape),
  (random, shape = between(1.2, 4, random)) => tabulated((share) => gammaQuantile(shape, share)),
  (random, shape = between(1.2, 5, random)) =>
    (share) =>
      (1 - share) ** (-1 / shape) - 1,
  (random, spread = between(0.5, 1.3, random)) =>
    (share) =>
      Math.exp(spread * normalQuantile(share)),
  (random, inflection = between(1, 20, random)) =>
    (share) =>
      Math.log((1 + inflection * share) / (1 - share)),
];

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

/** A test that has run for `days` and follows a growth curve, on five or seven uneven days a week. */
function simulatedTest(days, total, random) {
  const quantile = LAWS[Math.floor(random() * LAWS.length)](random);
  const [weekdays, firstDay, unevenness] = [random() < 0.6 ? 5 : 7, Math.floor(7 * random()), 0.5 * random()];
  const effortOn = (day) => ((day + firstDay) % 7 < weekdays ? Math.exp(unevenness * normalQuantile(random())) : 0);
  const spent = [0, ...runningTotals(Array.from({ length: 10 * days }, (_, day) => effortOn(day)))];
  const scale = spent[days] / quantile(-Math.expm1(-between(0.35, 6, random)));
  const found = Array.from({ length: Math.round(total) }, () => {
    const day = countUpTo(spent, scale * quantile(random())) - 1;
    return day + random();
  });
  return timelineOf(found, 9.5 * days);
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
    const timeline = simulatedTest(days, isLong ? between(500, 30_000, random) : between(25, 3000, random), random);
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
