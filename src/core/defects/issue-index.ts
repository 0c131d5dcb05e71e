import { findByName, handleOf, isNameless, minuteOf, sameMoment, type Identity } from './identity.js';

function namesOf({ externalId, key, formerKeys = [] }: Identity): string[] {
  const keys = key ? [key, ...formerKeys] : formerKeys;
  return [...(externalId ? [`id ${externalId}`] : []), ...keys.map((each) => `key ${handleOf(each)}`)];
}

const momentOf = (issue: Identity): string => `${minuteOf(issue)} ${issue.title ?? ''}`;

/** Finds which known issue a snapshot shows. `identify` is asked anew each time, as an issue may gain a key meanwhile. */
export class IssueIndex<Known> {
  private readonly buckets = new Map<string, Set<Known>>();

  constructor(
    private readonly identify: (known: Known) => Identity,
    private readonly hasOneSource: boolean,
  ) {}

  /** Add an issue again after it has changed. */
  add(known: Known): void {
    const identity = this.identify(known);
    for (const name of namesOf(identity)) this.bucket(name).add(known);
    this.bucket(`any ${momentOf(identity)}`).add(known);
    if (isNameless(identity)) this.bucket(`nameless ${momentOf(identity)}`).add(known);
  }

  /**
   * Without an id or key on both sides, time and title decide, and equal rows pair off in order: `isTaken` says which
   * issues an earlier row of the same file or delivery has already paired with.
   */
  find(seen: Identity, isTaken: (known: Known) => boolean): Known | undefined {
    const candidates = namesOf(seen).flatMap((name) => [...(this.buckets.get(name) ?? [])]);
    const identities = [...new Set(candidates)].map((known) => ({ known, ...this.identify(known) }));
    const named = findByName(seen, identities, this.hasOneSource);
    if (named) return named.known;

    const sameMinute = this.buckets.get(`${isNameless(seen) ? 'any' : 'nameless'} ${momentOf(seen)}`);
    if (!sameMinute) return undefined;
    for (const known of sameMinute) {
      const identity = this.identify(known);
      if (isTaken(known)) sameMinute.delete(known);
      else if ((isNameless(seen) || isNameless(identity)) && sameMoment(seen, identity)) return known;
    }
    return undefined;
  }

  private bucket(name: string): Set<Known> {
    const bucket = this.buckets.get(name) ?? new Set<Known>();
    this.buckets.set(name, bucket);
    return bucket;
  }
}
