import type { Gate, Rule } from '../../core/readiness/gate.js';
import type { SimulatedRelease } from './simulation.js';

export const DEMO_PROJECT = { key: 'demo', name: 'Demo shop (simulated)', timeZone: 'UTC' };

const NO_BLOCKERS: Rule = { rule: 'open', severity: 'blocker', atMost: 0 };

/**
 * Four that have shipped, and three campaigns: one gone quiet, one past its peak and not yet ready, one barely begun.
 * They share one random sequence, so add a release at the end: the others then keep their histories.
 */
export const DEMO_RELEASES: (SimulatedRelease & { daysToTarget?: number; gate?: Gate })[] = [
  { version: '1.0', age: 980, defects: 150, peakDay: 40, shipped: { day: 170, defects: 24 } },
  { version: '1.1', age: 780, defects: 190, peakDay: 45, shipped: { day: 190, defects: 30 } },
  { version: '2.0', age: 150, defects: 280, peakDay: 50, daysToTarget: 120 },
  { version: '2.1', age: 14, defects: 150, peakDay: 45, daysToTarget: 270, gate: { rules: [NO_BLOCKERS] } },
  { version: '1.2', age: 570, defects: 160, peakDay: 40, shipped: { day: 170, defects: 21 } },
  { version: '1.3', age: 380, defects: 180, peakDay: 45, shipped: { day: 190, defects: 27 } },
  { version: '1.4', age: 185, defects: 140, peakDay: 30, daysToTarget: 7 },
];

export const DEMO_GATE: Gate = {
  rules: [
    NO_BLOCKERS,
    { rule: 'new', days: 30, atMost: 8, confidence: 0.9 },
    { rule: 'escapes', days: 90, atMost: 70, confidence: 0.9 },
  ],
};

export const DEMO_REPORTS = [
  `kind: human-machine
title: Order desk with release 2.0 (simulated)
mode: on-demand
equipment:
  missionTime: 12
  availability: 0.999
  restoration: 0.6
  components:
    server: { distribution: exponential, rate: 2.0e-4 }
    network: { distribution: exponential, rate: 1.0e-4 }
    shop: { project: ${DEMO_PROJECT.key}, release: '2.0', failuresPerDefect: 0.02 }
  structure:
    series: [{ atLeast: 1, copies: 2, of: server }, network, shop]
operator: { errorFree: 0.995, timeliness: 0.999, correction: 0.8 }
`,
  `kind: system
title: Warehouse conveyor (simulated)
missionTime: 2000
components:
  belt: { distribution: weibull, shape: 1.8, scale: 20000 }
  motor A: { distribution: exponential, rate: 6.0e-5 }
  motor B: { distribution: exponential, rate: 6.0e-5 }
  scanner: { distribution: exponential, rate: 4.0e-5 }
structure:
  series: [belt, { parallel: [motor A, motor B] }, { atLeast: 2, copies: 3, of: scanner }]
`,
  `kind: markov
title: Database pair with one repair crew (simulated)
missionTime: 720
initial: both
states: [{ name: both, up: true }, { name: one, up: true }, { name: none, up: false }]
transitions:
  - { from: both, to: one, rate: 0.001 }
  - { from: one, to: both, rate: 0.25 }
  - { from: one, to: none, rate: 0.0005 }
  - { from: none, to: one, rate: 0.25 }
`,
];
