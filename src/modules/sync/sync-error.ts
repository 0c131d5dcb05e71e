/** Why a sync cannot go on. The message is shown on the source, so it says what to do and holds no secret. */
export class SyncError extends Error {
  override readonly name = 'SyncError';

  constructor(
    message: string,
    /** Whether the same request may work a little later. */
    readonly transient = false,
  ) {
    super(message);
  }
}

/** So many issues are missing that a person must confirm their deletion. */
export class UnconfirmedDeletions extends SyncError {
  constructor(
    readonly missing: number,
    known: number,
  ) {
    super(
      `The tracker no longer lists ${missing} of ${known} issues. None was deleted here. ` +
        'Check what the credential may see. If they are really gone, run the sync with confirmDeletions.',
    );
  }
}

export class RateLimited extends Error {
  override readonly name = 'RateLimited';

  /** `waitMs` is null where the tracker does not say. */
  constructor(readonly waitMs: number | null) {
    super('The tracker limits the rate of requests.');
  }
}
