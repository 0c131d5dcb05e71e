function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

export function isUniqueViolation(error: unknown): boolean {
  return codeOf(error) === '23505';
}

/** The row that this one belongs to is gone. */
export function isForeignKeyViolation(error: unknown): boolean {
  return codeOf(error) === '23503';
}

/** An earlier statement of the transaction has failed. */
export function isAfterFailure(error: unknown): boolean {
  return codeOf(error) === '25P02';
}

/** PostgreSQL cannot hold a NUL or half a surrogate pair, nor a time beyond its range. */
export function isUnstorableValue(error: unknown): boolean {
  return /^22(021|P05|P02|00[789])$/.test(codeOf(error));
}

/** The database is down, restarting or overloaded, so the same request may work later. */
export function isUnavailable(error: unknown): boolean {
  const lostCodes =
    /^(ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|EHOSTUNREACH|08...|53...|57P0.|40P01|25006)$/;
  const lostMessages = /Connection terminated|timeout exceeded when trying to connect|not queryable|already released/i;
  return lostCodes.test(codeOf(error)) || (error instanceof Error && lostMessages.test(error.message));
}
