import { seededRandom } from '../../../src/core/numerics/random.js';
import { expectClose, range, run, system } from './support.js';

const TRIALS = 5000;
const SEEDS = range(12);
const NAMES = ['a', 'b', 'c', 'd', 'e', 'f'];

const mean = (values) => values.reduce((total, value) => total + Number(value), 0) / values.length;

/** Within 4.5 standard errors; the floor is for events too rare to be seen. */
function expectAgreement(computed, samples) {
  const centre = mean(samples);
  const error = Math.sqrt(mean(samples.map((sample) => (sample - centre) ** 2)) / samples.length);
  expect(Math.abs(computed - centre)).toBeLessThan(4.5 * error + 5 / samples.length);
}

function randomStructure(random, depth, withGroups) {
  const pick = (count) => Math.floor(random() * count);
  if (depth === 0) return NAMES[pick(NAMES.length)];
  const of = range(2 + pick(3)).map(() => randomStructure(random, pick(depth), withGroups));
  const blocks = [{ series: of }, { parallel: of }, { atLeast: 1 + pick(of.length), of }];
  const groups = [
    { copies: 3, atLeast: 1 + pick(3), of: of[0] },
    { standby: NAMES[pick(NAMES.length)], spares: 1, switchSuccess: 0.8 },
  ];
  return withGroups && depth < 3 && random() < 0.3 ? groups[pick(2)] : blocks[pick(3)];
}

/** The life of a block, given those of the parts. Copies and spares draw lives of their own. */
function lifeOf(block, lives, drawLives, random) {
  if (typeof block === 'string') return lives[block];
  if (block.standby)
    return drawLives()[block.standby] + (random() < block.switchSuccess ? drawLives()[block.standby] : 0);
  const members = block.copies
    ? range(block.copies).map(() => lifeOf(block.of, drawLives(), drawLives, random))
    : (block.series ?? block.parallel ?? block.of).map((member) => lifeOf(member, lives, drawLives, random));
  return members.sort((a, b) => b - a)[(block.atLeast ?? (block.series ? members.length : 1)) - 1];
}

test.each(SEEDS)('random system %i agrees with simulation', (seed) => {
  const random = seededRandom(seed);
  const laws = NAMES.map(() => ({ distribution: 'weibull', shape: 0.7 + 2 * random(), scale: 50 + 150 * random() }));
  const structure = randomStructure(random, 3, true);
  const drawLives = () =>
    Object.fromEntries(
      laws.map(({ shape, scale }, index) => [NAMES[index], scale * (-Math.log(random())) ** (1 / shape)]),
    );
  const lives = range(TRIALS).map(() => lifeOf(structure, drawLives(), drawLives, random));
  const { reliability, mttf } = system(
    Object.fromEntries(NAMES.map((name, index) => [name, laws[index]])),
    structure,
    70,
  );
  expectAgreement(
    reliability,
    lives.map((life) => life > 70),
  );
  expectAgreement(mttf, lives);
});

test.each(SEEDS)('random system %i agrees with a list of all its states', (seed) => {
  const random = seededRandom(100 + seed);
  const fails = NAMES.map(() => 10 ** (-9 * random()));
  const structure = randomStructure(random, 3, false);
  const failedIn = (state) => NAMES.filter((_, part) => state & (1 << part));
  const isDown = (state) =>
    lifeOf(
      structure,
      Object.fromEntries(NAMES.map((name, part) => [name, state & (1 << part) ? 0 : 1])),
      null,
      null,
    ) === 0;
  const chanceOf = (states) =>
    states.reduce(
      (total, state) => total + fails.reduce((product, q, part) => product * (state & (1 << part) ? q : 1 - q), 1),
      0,
    );
  const down = range(64).filter(isDown);
  const minimal = down.filter((state) => !down.some((other) => other !== state && (other & state) === other));

  const results = system(
    Object.fromEntries(NAMES.map((name, part) => [name, { unreliability: fails[part] }])),
    structure,
  );
  expectClose(results, { unreliability: chanceOf(down), cutSetCount: minimal.length }, 1e-12);
  expect(results.cutSets.map(({ parts }) => parts.sort().join()).sort()).toEqual(
    minimal.map((state) => failedIn(state).join()).sort(),
  );
  const ranked = results.cutSets.map(({ probability }) => probability);
  expect(ranked).toEqual(ranked.toSorted((a, b) => b - a));
  for (const { name, birnbaum } of results.importance) {
    const part = NAMES.indexOf(name);
    expectClose(
      birnbaum,
      chanceOf(down.filter((state) => state & (1 << part) && !isDown(state ^ (1 << part)))) / fails[part],
      1e-10,
    );
  }
});

test.each(SEEDS)('random chain %i agrees with simulation', (seed) => {
  const random = seededRandom(200 + seed);
  const size = 3 + Math.floor(random() * 5);
  const up = range(size).map((state) => state === 0 || (state < size - 1 && random() < 0.7));
  const rates = range(size).map((from) =>
    range(size).map((to) => (to === (from + 1) % size || (to !== from && random() < 0.3) ? 0.2 + random() : 0)),
  );
  const missionTime = 3;
  const walk = () => {
    const seen = { firstFailure: Infinity, upAtEnd: false, uptime: 0 };
    for (let [state, time] = [0, 0]; time < missionTime || seen.firstFailure === Infinity;) {
      const waits = rates[state].map((rate) => -Math.log(random()) / rate);
      const wait = Math.min(...waits);
      if (!up[state]) seen.firstFailure = Math.min(seen.firstFailure, time);
      if (time < missionTime) seen.upAtEnd = up[state];
      if (time < missionTime && up[state]) seen.uptime += Math.min(wait, missionTime - time);
      [state, time] = [waits.indexOf(wait), time + wait];
    }
    return seen;
  };
  const walks = range(TRIALS).map(walk);
  const results = run({
    kind: 'markov',
    missionTime,
    states: up.map((isUp, name) => ({ name, up: isUp })),
    transitions: rates
      .flatMap((row, from) => row.map((rate, to) => ({ from, to, rate })))
      .filter(({ rate }) => rate > 0),
  });
  expectAgreement(
    results.reliability,
    walks.map(({ firstFailure }) => firstFailure > missionTime),
  );
  expectAgreement(
    results.mttf,
    walks.map(({ firstFailure }) => firstFailure),
  );
  expectAgreement(
    results.pointAvailability,
    walks.map(({ upAtEnd }) => upAtEnd),
  );
  expectAgreement(
    results.meanAvailability,
    walks.map(({ uptime }) => uptime / missionTime),
  );
});
