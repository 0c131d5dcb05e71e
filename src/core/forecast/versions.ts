/** What a version's name says of it. */
export interface Version {
  numbers: number[];
  isPatch: boolean;
  isPreRelease: boolean;
}

const PRE_RELEASE = /(?<![a-z])(?:alpha|beta|rc|cr|pre|preview|dev|snapshot|(?:m|a|b)(?=[ .-]?\d))(?![a-z])/i;

/** Null for a name without a number. */
export function readVersion(name: string | null): Version | null {
  const numbers = /\d+(?:\.\d+)*/
    .exec(name ?? '')?.[0]
    .split('.')
    .map(Number);
  if (!name || !numbers) return null;
  return { numbers, isPatch: numbers.slice(2).some((number) => number > 0), isPreRelease: PRE_RELEASE.test(name) };
}

/** The words before a version's number, such as `sprint`: '' for 2.0, v2.0 and Release 2.0, and null without a number. */
export function seriesOf(name: string | null): string | null {
  const words = /^(?:\d{4}\W+)?(\D*)\d/.exec(name?.toLowerCase() ?? '')?.[1];
  return words?.replace(/\b(?:v|version|rel|release)\b|\P{L}/gu, '') ?? null;
}

/** The place of the first number that differs: 0 for 1.4 and 2.0, 2 for 1.4 and 1.4.1, and Infinity if none does. */
export function firstDifference(a: Version, b: Version): number {
  const length = Math.max(a.numbers.length, b.numbers.length);
  for (let place = 0; place < length; place++) if ((a.numbers[place] ?? 0) !== (b.numbers[place] ?? 0)) return place;
  return Infinity;
}

/** Above 0 if `a` is the higher version. */
export function compareVersions(a: Version, b: Version): number {
  const place = firstDifference(a, b);
  if (place === Infinity) return Number(b.isPreRelease) - Number(a.isPreRelease);
  return (a.numbers[place] ?? 0) - (b.numbers[place] ?? 0);
}
