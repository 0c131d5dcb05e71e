import type { SourceWithSecret } from '../api/types.js';

// The service shows a secret once. It is kept in memory alone, never in the URL or the browser's history.
const secrets = new Map<string, string>();

export const keepSecretForSetUp = ({ id, secret }: SourceWithSecret): void => void secrets.set(id, secret);

export const freshSecretOf = (sourceId: string): string | undefined => secrets.get(sourceId);

export const forgetSecret = (sourceId: string): void => void secrets.delete(sourceId);
