import { MINUTE_MS } from '../../core/time.js';

const MAX_GUESSES = 10;
const WINDOW_MS = 5 * MINUTE_MS;
const MAX_REMEMBERED = 10_000;

function forgetOldest(entries: Map<string, unknown> | Set<string>): void {
  const [oldest] = entries.keys();
  if (entries.size > MAX_REMEMBERED) entries.delete(oldest);
}

/**
 * Limits how many different wrong tokens one address may try. A token that has worked from an address keeps working, so
 * that a guesser behind the same proxy locks out no pipeline; and a pipeline that repeats a revoked token is no guesser.
 */
export class GuessLimiter {
  private readonly guesses = new Map<string, { hashes: Set<string>; until: number }>();
  private readonly proven = new Set<string>();

  /** How long the address must wait before it may try this token; 0 if it may now. */
  waitMs(address: string, hash: string, now: number): number {
    const guesses = this.guesses.get(address);
    if (!guesses || guesses.hashes.size < MAX_GUESSES || this.proven.has(`${address} ${hash}`)) return 0;
    return Math.max(0, guesses.until - now);
  }

  /** Counted before the token is looked up, so that guesses sent at once cannot outrun the limit. */
  recordAttempt(address: string, hash: string, now: number): void {
    if (this.proven.has(`${address} ${hash}`)) return;
    const open = this.guesses.get(address);
    const guesses = open && open.until > now ? open : { hashes: new Set<string>(), until: now + WINDOW_MS };
    guesses.hashes.add(hash);
    forgetOldest(this.guesses.set(address, guesses));
  }

  recordSuccess(address: string, hash: string): void {
    this.guesses.get(address)?.hashes.delete(hash);
    forgetOldest(this.proven.add(`${address} ${hash}`));
  }
}
