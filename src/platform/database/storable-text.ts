/** Replaces what PostgreSQL cannot store (NUL, half a surrogate pair), after cutting to `maxLength`. */
export function storableText(text: string, maxLength: number): string {
  return text.slice(0, maxLength).replace(/[\0\p{Surrogate}]/gu, '\uFFFD');
}
