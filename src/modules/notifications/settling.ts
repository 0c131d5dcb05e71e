/** What a channel was last told of a release or source, and any change that is waiting to be told. */
export interface Watch {
  announced: string;
  change?: { state: string; since: number };
}

/** A state is announced once it has lasted `settleMs`, so one that flickers and returns is never announced. */
export function settle(watch: Watch, state: string, now: number, settleMs: number): Watch {
  if (state === watch.announced) return { announced: state };
  const since = watch.change?.state === state ? watch.change.since : now;
  return now - since >= settleMs ? { announced: state } : { announced: watch.announced, change: { state, since } };
}
