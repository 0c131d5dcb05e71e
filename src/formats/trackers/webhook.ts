import type { IssueEvent } from '../../core/defects/issue.js';

export interface Delivery {
  /** Names in lower case. */
  headers: Record<string, string | undefined>;
  /** The bytes as they arrived. */
  body: Buffer;
}

export type WebhookReading = { event: string } & ({ events: IssueEvent[] } | { ignored: string });

/** How one tracker's webhooks are checked and read. */
export interface Webhook {
  /** The tracker's name as people write it. */
  title: string;
  /** What to do in the tracker, in order, with the source's URL and secret at hand. */
  setupSteps: string[];
  /** The tracker makes the secret itself, once it has the URL. */
  makesOwnSecret?: true;
  /** The headers that `read` and `deliveryId` use. They are stored for a replay, so none may hold a secret. */
  keptHeaders: string[];
  /** Compares in constant time. Age is no ground for refusal: retries keep their first time, and a repeat changes nothing. */
  isAuthentic(delivery: Delivery, secret: string): boolean;
  /** The same for each retry of one delivery; null if the tracker sends none. */
  deliveryId(delivery: Delivery): string | null;
  /** Throws an InputError that names the field it cannot read. */
  read(delivery: Delivery): WebhookReading;
}
