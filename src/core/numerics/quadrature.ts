import { sum } from './arithmetic.js';

const ORDER = 10;
const FIRST_PANELS = 8;
const MAX_PANELS = 2000;

/** Gauss–Legendre nodes on (−1, 1): the roots of the Legendre polynomial, by Newton's method. */
export const GAUSS_RULE = Array.from({ length: ORDER }, (_, index) => {
  let [node, slope] = [Math.cos((Math.PI * (index + 0.75)) / (ORDER + 0.5)), 0];
  for (let step = 0; step < 8; step++) {
    let [before, value] = [1, node];
    for (let n = 2; n <= ORDER; n++) [before, value] = [value, ((2 * n - 1) * node * value - (n - 1) * before) / n];
    slope = (ORDER * (node * value - before)) / (node * node - 1);
    node -= value / slope;
  }
  return { node, weight: 2 / ((1 - node * node) * slope * slope) };
});

function gauss(f: (x: number) => number, from: number, to: number): number {
  const half = (to - from) / 2;
  return half * sum(GAUSS_RULE.map(({ node, weight }) => weight * f(from + half * (1 + node))));
}

interface Panel {
  from: number;
  to: number;
  left: number;
  right: number;
  error: number;
}

function panel(f: (x: number) => number, from: number, to: number, whole = gauss(f, from, to)): Panel {
  const [left, right] = [gauss(f, from, (from + to) / 2), gauss(f, (from + to) / 2, to)];
  return { from, to, left, right, error: Math.abs(left + right - whole) };
}

/**
 * The integral over a finite range, to a relative `tolerance`, by halving the panel with the largest error. The ends are
 * never evaluated. A feature under a thousandth of the range can go unseen: split the range there.
 */
export function integrate(f: (x: number) => number, from: number, to: number, tolerance = 1e-11): number {
  if (from === to) return 0;
  const edge = (index: number): number => from + ((to - from) * index) / FIRST_PANELS;
  const panels = Array.from({ length: FIRST_PANELS }, (_, index) => panel(f, edge(index), edge(index + 1)));
  for (;;) {
    const total = sum(panels.map(({ left, right }) => left + right));
    const isRough = sum(panels.map(({ error }) => error)) > tolerance * Math.abs(total);
    if (!isRough || panels.length >= MAX_PANELS) return total;
    const worst = panels.reduce((a, b) => (b.error > a.error ? b : a));
    const middle = (worst.from + worst.to) / 2;
    const halves = [panel(f, worst.from, middle, worst.left), panel(f, middle, worst.to, worst.right)];
    panels.splice(panels.indexOf(worst), 1, ...halves);
  }
}

/** The integral from `from` upwards. `scale` is roughly how far beyond `from` the bulk lies, such as a median life. */
export function integrateToInfinity(f: (x: number) => number, from: number, scale: number, tolerance?: number): number {
  const beyond = (share: number): number => (f(from + scale / share) * scale) / share / share;
  return integrate(f, from, from + scale, tolerance) + integrate(beyond, 0, 1, tolerance);
}
