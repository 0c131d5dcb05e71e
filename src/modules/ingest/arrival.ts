import { hash } from 'node:crypto';
import type { IssueEvent } from '../../core/defects/issue.js';
import { InputError } from '../../core/input-error.js';
import { WEBHOOKS } from '../../formats/trackers/index.js';
import type { Delivery } from '../../formats/trackers/webhook.js';
import { storableEvent } from '../issues/storable-snapshot.js';
import type { SourceEntity } from '../sources/source.entity.js';

/** A delivery that has been checked and read, and is not yet stored. */
export type Arrival = { source: SourceEntity } & (
  | { kind: 'events'; event: string; events: IssueEvent[]; fingerprint: string | null }
  | { kind: 'ignored'; event: string; reason: string }
  | { kind: 'unreadable'; reason: string; error: unknown; kept: Pick<Delivery, 'headers' | 'body'> }
  | { kind: 'rejected'; reason: string }
);

function fingerprintOf(source: SourceEntity, delivery: Delivery, events: IssueEvent[]): string | null {
  const id = WEBHOOKS[source.tracker].deliveryId(delivery);
  // With no id and no time, the same bytes again may be news: a second reopening, say.
  if (id === null && events.some(({ issue }) => issue.updatedAt == null)) return null;
  return hash('sha256', Buffer.concat([Buffer.from(`${source.id} ${id} `), delivery.body]), 'base64').slice(0, 24);
}

/** For an authentic delivery. */
export function readArrival(source: SourceEntity, delivery: Delivery): Arrival {
  const webhook = WEBHOOKS[source.tracker];
  try {
    const reading = webhook.read(delivery);
    if ('ignored' in reading) return { source, kind: 'ignored', event: reading.event, reason: reading.ignored };
    const events = reading.events.map(storableEvent);
    return {
      source,
      kind: 'events',
      event: reading.event,
      events,
      fingerprint: fingerprintOf(source, delivery, events),
    };
  } catch (error) {
    return unreadableArrival(source, delivery, error);
  }
}

export function unreadableArrival(source: SourceEntity, { headers, body }: Delivery, error: unknown): Arrival {
  const reason = error instanceof InputError ? error.message : 'Faultcast failed to store it. Its log has the cause.';
  const keptHeaders = Object.fromEntries(WEBHOOKS[source.tracker].keptHeaders.map((name) => [name, headers[name]]));
  return { source, kind: 'unreadable', reason, error, kept: { headers: keptHeaders, body } };
}
