import { ConflictException, Injectable } from '@nestjs/common';
import { Clock } from '../../platform/clock.js';
import { coalesce } from '../../platform/database/coalesce.js';
import { applyEvents } from '../issues/apply-events.js';
import { ProjectChanges, type ProjectChange } from '../projects/project-changes.js';
import { SourceMonitor } from '../sources/source-monitor.js';
import type { Arrival } from './arrival.js';
import { DeliveryLog } from './delivery-log.js';
import type { Receipt } from './delivery.schemas.js';

/** A delivery was checked against a secret that has since been replaced. Nothing of its batch was stored. */
export class SecretRotated extends ConflictException {}

const STORED: Receipt = { outcome: 'stored', reason: null };
const UNCHANGED: Receipt = { outcome: 'unchanged', reason: 'What is stored is the same, or newer.' };
const REPEATED: Receipt = { outcome: 'repeated', reason: 'This delivery has come before.' };

const errorOf = (arrival: Arrival): string | null =>
  arrival.kind === 'unreadable' || arrival.kind === 'rejected' ? arrival.reason : null;

/** Commits deliveries: their issues, their log entries and their source's health, all or nothing. */
@Injectable()
export class ArrivalStore {
  private readonly commitTogether = coalesce((_sourceId, arrivals: Arrival[]) =>
    this.changes.make(arrivals[0].source.projectId, (change) => this.store(change, arrivals)),
  );

  constructor(
    private readonly changes: ProjectChanges,
    private readonly log: DeliveryLog,
    private readonly monitor: SourceMonitor,
    private readonly clock: Clock,
  ) {}

  /** Shares a transaction with whatever else the source sends at this moment. */
  commit(arrival: Arrival): Promise<Receipt> {
    return this.commitTogether(arrival.source.id, arrival);
  }

  async commitAlone(arrival: Arrival): Promise<Receipt> {
    return (await this.changes.make(arrival.source.projectId, (change) => this.store(change, [arrival])))[0];
  }

  private async store(change: ProjectChange, arrivals: Arrival[]): Promise<Receipt[]> {
    const source = await this.monitor.recordDeliveries(change, arrivals[0].source.id, arrivals.map(errorOf));
    if (arrivals.some((arrival) => arrival.source.sealedSecret !== source.sealedSecret)) throw new SecretRotated();
    const withEvents = arrivals.filter((arrival) => arrival.kind === 'events');
    const known = await this.log.knownFingerprints(
      change.manager,
      withEvents.flatMap(({ fingerprint }) => fingerprint ?? []),
    );
    const fresh = withEvents.filter(
      ({ fingerprint }) => fingerprint === null || (!known.has(fingerprint) && known.add(fingerprint)),
    );

    const news = await applyEvents(
      change,
      source,
      fresh.flatMap(({ events }) => events),
      this.clock.now(),
    );
    const applied = new Map<Arrival, Receipt>(
      fresh.map((arrival) => [arrival, news.splice(0, arrival.events.length).includes(true) ? STORED : UNCHANGED]),
    );
    const receipts = arrivals.map((arrival) =>
      arrival.kind === 'events'
        ? (applied.get(arrival) ?? REPEATED)
        : { outcome: arrival.kind, reason: arrival.reason },
    );
    await this.log.append(change.manager, arrivals, receipts);
    return receipts;
  }
}
