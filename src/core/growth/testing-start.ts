/** At most this share of the defects can be strays. */
const STRAY_SHARE = 0.15;
const FEWEST_AFTER = 8;

/** Strays must stretch this many times as long as it then took to find half of the rest. */
const STRAY_STRETCH = 2;

/**
 * How many of some ascending times are stray reports from before testing began. The start is the likeliest step up
 * from one steady rate to another, within the first half of the defects.
 */
export function countStrays(times: number[]): number {
  let [strays, best] = [0, -Infinity];
  const half = Math.ceil(times.length / 2);
  const most = Math.min(Math.max(2, STRAY_SHARE * times.length), times.length - FEWEST_AFTER);
  for (let count = 1; count <= most; count++) {
    const before = times[count] - times[0];
    const [after, afterAll] = [half, (times.length + count) >> 1].map((index) => times[index] - times[count]);
    if (after <= 0 || before <= STRAY_STRETCH * afterAll) continue;
    const logLikelihood = count * Math.log(count / before) + (half - count) * Math.log((half - count) / after);
    if (logLikelihood > best) [strays, best] = [count, logLikelihood];
  }
  return strays;
}
