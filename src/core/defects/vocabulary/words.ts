const PLAIN_ASCII = /^[ -~]*$/;
const CACHE_SIZE = 10_000;

/** Lower-case words without accents or punctuation, so that `Won’t-Fix.` and `wont fix` compare equal. */
export function fold(text: string): string {
  const lower = PLAIN_ASCII.test(text) ? text.toLowerCase() : withoutAccents(text);
  return lower
    .replace(/['’]|#(?=\p{L})/gu, '')
    .replace(/[^\p{L}\p{N}#]+/gu, ' ')
    .trim();
}

function withoutAccents(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')
    .replaceAll('ł', 'l')
    .normalize('NFC');
}

/** Folded and without spaces, so that `NOTABUG`, `not_a_bug` and `Not a Bug` are one term. */
export function termOf(text: string): string {
  return fold(text).replaceAll(' ', '') || text.trim();
}

/** The terms of a comma-separated list. */
export function terms(list: string): Set<string> {
  return new Set(list.split(',').map(termOf));
}

/** Trackers repeat a few values many times, so what is worked out from one is worth keeping. */
export function cached<Value>(compute: (text: string) => Value): (text: string) => Value {
  const known = new Map<string, Value>();
  return (text) => {
    if (known.has(text)) return known.get(text) as Value;
    if (known.size >= CACHE_SIZE) known.clear();
    const value = compute(text);
    known.set(text, value);
    return value;
  };
}
