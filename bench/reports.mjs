// Times large reports through the built library: npm run build:server && node bench/reports.mjs
import { runReport } from '../dist/src/index.js';

const SIZE = 500;
const TARGET_SECONDS = 1;

const range = (length) => Array.from({ length }, (_, index) => index);
const names = range(SIZE).map((index) => `c${index}`);
const groupsOf = (size) => range(SIZE / size).map((group) => names.slice(group * size, (group + 1) * size));
/** Spread evenly over [0, 1) without a pattern. */
const scatter = (index) => (index * 0.6180339887498949) % 1;

const weibull = (index) => ({ distribution: 'weibull', shape: 1 + scatter(index), scale: 1e5 + 1e3 * index });
const exponential = (index) => ({ distribution: 'exponential', rate: 1e-5 * (1 + scatter(index)) });

function system(structure, lifeOf = weibull) {
  const components = Object.fromEntries(names.map((name, index) => [name, lifeOf(index)]));
  return { kind: 'system', missionTime: 1000, components, structure };
}

function chain(missionTime, transitionsFrom) {
  const states = range(SIZE).map((name) => ({ name, up: name < SIZE - 1 }));
  const transitions = range(SIZE)
    .flatMap((from) => transitionsFrom(from).map(([to, rate]) => ({ from, to, rate })))
    .filter(({ from, to }) => to >= 0 && to < SIZE && to !== from);
  return { kind: 'markov', missionTime, states, transitions };
}

const birthAndDeath = (failure, repair) => (from) => [
  [from + 1, failure],
  [from - 1, repair],
];
const scattered = (from) => [
  [(from + 1) % SIZE, 1e-3],
  ...range(4).map((turn) => [
    Math.floor(SIZE * scatter((from + 1) ** 2 + 7 * turn * from)),
    10 ** (-6 * scatter(4 * from + turn)),
  ]),
];

const DOCUMENTS = {
  'system: series of parallel pairs': system({ series: groupsOf(2).map((parallel) => ({ parallel })) }),
  'system: 250 of 500, all different': system({ atLeast: 250, of: names }),
  'system: every part in three votes': system({
    series: range(SIZE - 2).map((first) => ({ atLeast: 2, of: names.slice(first, first + 3) })),
  }),
  'system: parts shared across the whole': system({
    series: [
      { atLeast: 240, of: names.slice(0, 250) },
      { parallel: range(250).map((index) => ({ series: [names[index], names[250 + index]] })) },
    ],
  }),
  'system: pairs, risk split three ways': system(
    { series: groupsOf(2).map((parallel) => ({ parallel })) },
    (index) => ({ ...weibull(index), side: ['hardware', 'software', 'people'][index % 3] }),
  ),
  'system: 250 standby pairs': system({ series: groupsOf(2).map((standby) => ({ standby })) }, exponential),
  'markov: birth and death, 1,000 hours': chain(1000, birthAndDeath(0.01, 0.1)),
  'markov: rates 1e6 apart, 1e11 hours': chain(1e11, birthAndDeath(1e-6, 1)),
  'markov: slow to settle, 1e11 hours': chain(1e11, birthAndDeath(1, 1)),
  'markov: scattered stiff rates, 1e11 hours': chain(1e11, scattered),
};

console.log(`${SIZE} components or states, with curves. Target: about ${TARGET_SECONDS} s of CPU time each.`);
for (const [name, document] of Object.entries(DOCUMENTS)) {
  const before = process.cpuUsage();
  const { results } = runReport(document);
  const { user, system: kernel } = process.cpuUsage(before);
  console.log(
    `${name.padEnd(44)} ${((user + kernel) / 1e6).toFixed(2)} s   unreliability ${results.unreliability.toPrecision(6)}`,
  );
}
