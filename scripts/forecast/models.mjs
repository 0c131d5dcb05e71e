import { NO_CONTEXT } from '../../dist/src/core/forecast/context.js';
import { seededRandom } from '../../dist/src/core/numerics/random.js';
import { DAY_MS } from '../../dist/src/core/time.js';
import { publishedExamples, tailExamples } from './campaign-examples.mjs';
import { mixed } from './examples.mjs';
import { fitGrowthWeight, withGrowthCurves } from './fit-growth-weight.mjs';
import { fitRate } from './fit-rate.mjs';
import { curveExamples, simulatedProjects, steadyExamples } from './simulations.mjs';
import { projectExamples, releaseExamples } from './tracker-examples.mjs';

/** `shares` are those of each kind of example in the whole weight. Simulations have little, so that real data decide. */
export const SETTINGS = {
  campaign: {
    // The published tests are too few to show how a trend goes on: without strong decay it does worse on sets left out.
    rate: { units: 0, steps: 2500, stepSize: 0.03, decay: 0.3, smoothing: 0.05, stiffness: 0.1 },
    shares: { published: 1, tails: 0.1, curveTails: 0.1, steady: 0.05 },
    calibration: { below: { factor: 1, floor: 0 }, above: { factor: 1.1, floor: 0.15 } },
    growthWeight: { units: 4, steps: 6000, stepSize: 0.05, decay: 0.0003 },
    growthWeightShares: { published: 1, tails: 0.05, curves: 0.045, steady: 0.015 },
  },
  history: {
    rate: { units: 12, steps: 4000, stepSize: 0.01, decay: 0.004, smoothing: 0.02, stiffness: 0.05 },
    shares: { releases: 1, projects: 0.35, curves: 0.02, steady: 0.06 },
    calibration: { below: { factor: 0.6, floor: 0.15 }, above: { factor: 0.9, floor: 0.26 } },
    growthWeight: { units: 6, steps: 4000, stepSize: 0.05, decay: 0.0001 },
    growthWeightShares: { releases: 1, projects: 0.35, curves: 0.08, plannedCurves: 0.01, steady: 0.04 },
  },
  release: {
    rate: { units: 28, steps: 7000, stepSize: 0.01, decay: 0.006, smoothing: 0.02, stiffness: 0.05 },
    shares: { releases: 1, tested: 0.15 },
    calibration: { below: { factor: 1, floor: 0.13 }, above: { factor: 1, floor: 0.17 } },
    growthWeight: { units: 4, steps: 4000, stepSize: 0.05, decay: 0.0001 },
    growthWeightShares: { releases: 1, testedApartFromShipping: 0.1 },
  },
};

/** The growth curves are slow to fit, so their weight is learned from a sample of each kind. */
const SAMPLE_SIZES = {
  published: 4000,
  tails: 500,
  releases: 7000,
  projects: 1500,
  curves: 2500,
  plannedCurves: 800,
  steady: 500,
  testedApartFromShipping: 2500,
};

export function gatherExamples(projects, sets) {
  const random = seededRandom(1);
  const [declared, named] = [{ campaign: true }, { version: '1.0' }].map((known) => ({ ...NO_CONTEXT, ...known }));
  const planned = (now) => ({ ...named, releasedAt: now + Math.floor(60 * random() ** 2) * DAY_MS });
  const curves = curveExamples(3000, () => declared, random);
  const isFar = (example) => (window) => window.to > 1.2 * example.knots[2];
  const releases = releaseExamples(projects, 1, random);
  const tested = releaseExamples(simulatedProjects(400, random), 0.05, random).filter(({ kind }) => kind === 'release');
  const isBeforeShipping = (example) => (example.situate().project.own.releasedAt ?? -Infinity) > -1;
  const kinds = {
    campaign: {
      published: publishedExamples(sets, random),
      tails: tailExamples(projects, random),
      curves,
      curveTails: curves.map((example) => ({ ...example, windows: example.windows.filter(isFar(example)) })),
      steady: steadyExamples(500, declared, random),
    },
    release: {
      releases: releases.filter(({ kind }) => kind === 'release'),
      tested,
      // Only real releases say whether a curve outlasts ship day: a wrong yes would hide the escapes.
      testedApartFromShipping: tested.filter((example) => !isBeforeShipping(example)),
    },
    history: {
      releases: releases.filter(({ kind }) => kind === 'history'),
      projects: projectExamples(projects, random),
      curves: [NO_CONTEXT, named].flatMap((context) => curveExamples(1500, () => context, random)),
      plannedCurves: curveExamples(800, planned, random),
      steady: [NO_CONTEXT, named, { ...NO_CONTEXT, wholeProject: true }].flatMap((context) =>
        steadyExamples(500, context, random),
      ),
    },
  };
  return mapValues(kinds, (examples, name) => ({
    examples,
    trials: mapValues(SETTINGS[name].growthWeightShares, (_, kind) =>
      withGrowthCurves(examples[kind], SAMPLE_SIZES[kind], random),
    ),
  }));
}

function mapValues(object, change) {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
}

/** The forecast's constants, from the examples of the groups that `isKept`. */
export function trainModels(gathered, isKept = () => true) {
  const mix = (kinds, shares) =>
    mixed(...Object.entries(shares).map(([kind, share]) => [share, kinds[kind].filter(({ group }) => isKept(group))]));
  return mapValues(gathered, ({ examples, trials }, name) => {
    const settings = SETTINGS[name];
    const learned = { rate: fitRate(mix(examples, settings.shares), settings.rate), calibration: settings.calibration };
    const growthWeight = fitGrowthWeight(mix(trials, settings.growthWeightShares), learned, settings.growthWeight);
    return { ...learned, growthWeight };
  });
}
