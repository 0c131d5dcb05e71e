import { ConflictException, Injectable } from '@nestjs/common';
import { Clock } from '../../platform/clock.js';
import { coalesce } from '../../platform/database/coalesce.js';
import { together } from '../../platform/database/together.js';
import { EventEdits } from '../issues/event-edits.js';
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
    const withEvents = arrivals.filter((arrival) => arrival.kind === 'events');
    const fingerprints = withEvents.flatMap(({ fingerprint }) => fingerprint ?? []);
    const events = withEvents.flatMap((arrival) => arrival.events);
    const [source, known, edits] = await together(
      this.monitor.recordDeliveries(change, arrivals[0].source.id, arrivals.map(errorOf)),
      this.log.knownFingerprints(change.manager, fingerprints),
      EventEdits.prepare(change, arrivals[0].source, events),
    );
    if (arrivals.some((arrival) => arrival.source.sealedSecret !== source.sealedSecret)) throw new SecretRotated();

    const now = this.clock.now();
    const receipts = arrivals.map((arrival): Receipt => {
      if (arrival.kind !== 'events') return { outcome: arrival.kind, reason: arrival.reason };
      if (arrival.fingerprint !== null) {
        if (known.has(arrival.fingerprint)) return REPEATED;
        known.add(arrival.fingerprint);
      }
      return arrival.events.map((event) => edits.apply(event, now)).includes(true) ? STORED : UNCHANGED;
    });
    await together(edits.save(), this.log.append(change.manager, arrivals, receipts));
    return receipts;
  }
}
