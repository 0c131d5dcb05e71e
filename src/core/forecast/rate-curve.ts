/** A rate that runs straight from knot to knot, and stays level after the last. The first knot is at 0. */
export interface RateCurve {
  knots: number[];
  rates: number[];
}

export function rateAt({ knots, rates }: RateCurve, time: number): number {
  const next = knots.findIndex((knot) => knot > time);
  if (next === -1) return rates[rates.length - 1];
  const share = (time - knots[next - 1]) / (knots[next] - knots[next - 1]);
  return rates[next - 1] * (1 - share) + rates[next] * share;
}

/** The defects expected between two times. */
export function areaUnder({ knots, rates }: RateCurve, from: number, to: number): number {
  let area = 0;
  for (let index = 0; index < knots.length && knots[index] < to; index++) {
    const isLast = index === knots.length - 1;
    const [start, stop] = [Math.max(from, knots[index]), isLast ? to : Math.min(to, knots[index + 1])];
    if (start >= stop) continue;
    const share = isLast ? 0 : ((start + stop) / 2 - knots[index]) / (knots[index + 1] - knots[index]);
    const height = isLast ? rates[index] : rates[index] * (1 - share) + rates[index + 1] * share;
    if (height > 0) area += height * (stop - start);
  }
  return area;
}

/** The time from which the curve stays at or below `rate`; null if it never does. */
export function timeToSettle({ knots, rates }: RateCurve, rate: number): number | null {
  const lastAbove = rates.findLastIndex((each) => each > rate);
  if (lastAbove === -1) return 0;
  if (lastAbove === rates.length - 1) return null;
  const share = (rates[lastAbove] - rate) / (rates[lastAbove] - rates[lastAbove + 1]);
  return knots[lastAbove] + share * (knots[lastAbove + 1] - knots[lastAbove]);
}
