const NODES = 16;
const TOLERANCE = 1e-8;
const MOST_HALVINGS = 12;

const CHEBYSHEV = Array.from({ length: NODES }, (_, index) => {
  const angle = (Math.PI * (index + 0.5)) / NODES;
  return { place: (1 + Math.cos(angle)) / 2, weight: (-1) ** index * Math.sin(angle) };
});
const CHECKS = [0.02, 0.5, 0.98];

type Curve = (x: number) => number;

/** A cheap stand-in for a costly smooth function: Chebyshev interpolation, on pieces halved until it agrees. */
export function tabulate(exact: Curve, from: number, to: number, halvings = 0): Curve {
  const values = CHEBYSHEV.map(({ place }) => exact(from + place * (to - from)));
  const interpolated = (x: number): number => {
    const at = (x - from) / (to - from);
    let [weighted, weights] = [0, 0];
    for (let index = 0; index < NODES; index++) {
      const weight = CHEBYSHEV[index].weight / (at - CHEBYSHEV[index].place || Number.EPSILON ** 2);
      weighted += weight * values[index];
      weights += weight;
    }
    return weighted / weights;
  };
  const isOff = (x: number): boolean => Math.abs(interpolated(x) - exact(x)) > TOLERANCE;
  if (halvings === MOST_HALVINGS || !CHECKS.some((place) => isOff(from + place * (to - from)))) return interpolated;
  const middle = (from + to) / 2;
  const [left, right] = [tabulate(exact, from, middle, halvings + 1), tabulate(exact, middle, to, halvings + 1)];
  return (x) => (x < middle ? left(x) : right(x));
}
