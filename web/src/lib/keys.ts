/** A key for the API from a name that someone typed. */
export function keyFor(name: string): string {
  const words = name.toLowerCase().replace(/[^\p{L}\p{N}._+@]+/gu, '-');
  return words
    .replace(/^[._+@-]+/, '')
    .slice(0, 56)
    .replace(/-+$/, '');
}

/** The key itself, or else the first of key-2, key-3 and so on that is free. */
export function freeKey(key: string, taken: { key: string }[]): string {
  let candidate = key;
  for (let count = 2; taken.some((each) => each.key === candidate); count++) candidate = `${key}-${count}`;
  return candidate;
}
