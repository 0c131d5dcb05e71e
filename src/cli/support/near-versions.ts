import { versionKey } from '../../core/defects/release-context.js';

const MOST_SUGGESTED = 8;

/** The names most like `wanted`: first those that hold it, as `Release 5.2.0` holds `5.2`, then by shared pairs of characters. */
export function nearVersions(wanted: string, names: string[]): string[] {
  const key = versionKey(wanted);
  const pairs = pairsOf(key);
  const likeness = (name: string): number => {
    const own = pairsOf(name);
    const shared = [...own].filter((pair) => pairs.has(pair)).length;
    return Number(name.includes(key)) + shared / (own.size + pairs.size);
  };
  return names
    .map((name) => ({ name, score: likeness(versionKey(name)) }))
    .sort((one, other) => other.score - one.score)
    .slice(0, MOST_SUGGESTED)
    .map(({ name }) => name);
}

function pairsOf(text: string): Set<string> {
  return new Set(Array.from({ length: text.length + 1 }, (_, index) => ` ${text} `.slice(index, index + 2)));
}
