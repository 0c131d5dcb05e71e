import { HttpException, Injectable, UnauthorizedException } from '@nestjs/common';
import type { Counter } from 'prom-client';
import { MINUTE_MS } from '../../core/time.js';
import { WEBHOOKS } from '../../formats/trackers/index.js';
import type { Delivery } from '../../formats/trackers/webhook.js';
import { Clock } from '../../platform/clock.js';
import { isUnavailable } from '../../platform/database/errors.js';
import { Metrics } from '../../platform/metrics.js';
import { FAILURES_TO_FAIL } from '../sources/health.js';
import type { SourceEntity } from '../sources/source.entity.js';
import { SourcesService } from '../sources/sources.service.js';
import { ArrivalStore, SecretRotated } from './arrival-store.js';
import { readArrival, unreadableArrival } from './arrival.js';
import { DeliveryLog } from './delivery-log.js';
import type { Receipt } from './delivery.schemas.js';

const REJECTION = "The signature or token is missing, or does not match this source's secret.";

@Injectable()
export class IngestService {
  private readonly counter: Counter;
  private readonly lastRejections = new Map<string, number>();
  /** Saves a query for each delivery. The transaction checks that the secret still holds. */
  private readonly lastSeen = new Map<string, { source: SourceEntity; secret: string }>();

  constructor(
    private readonly sources: SourcesService,
    private readonly store: ArrivalStore,
    private readonly log: DeliveryLog,
    private readonly clock: Clock,
    metrics: Metrics,
  ) {
    this.counter = metrics.counter('deliveries_total', 'Webhook deliveries.', ['tracker', 'outcome']);
  }

  /** Resolves once the delivery is committed. */
  async receive(sourceId: string, delivery: Delivery): Promise<Receipt> {
    try {
      const source = await this.authenticate(sourceId, delivery);
      return await this.accept(source, delivery);
    } catch (error) {
      this.lastSeen.delete(sourceId);
      if (error instanceof SecretRotated) return this.receive(sourceId, delivery);
      throw error;
    }
  }

  /** A delivery that can now be read gets a new log entry in place of its old one. */
  async replay(source: SourceEntity, deliveryId: string): Promise<Receipt> {
    const kept = await this.log.kept(source.id, deliveryId);
    const arrival = readArrival(source, kept);
    if (arrival.kind === 'unreadable') throw arrival.error;
    const receipt = await this.store.commitAlone(arrival);
    await this.log.discard(kept.id);
    return receipt;
  }

  private async authenticate(sourceId: string, delivery: Delivery): Promise<SourceEntity> {
    const seen = this.lastSeen.get(sourceId);
    if (seen && WEBHOOKS[seen.source.tracker].isAuthentic(delivery, seen.secret)) return seen.source;
    const source = await this.sources.get(sourceId);
    const secrets = this.sources.acceptedSecrets(source);
    if (!secrets.some((secret) => WEBHOOKS[source.tracker].isAuthentic(delivery, secret))) return this.reject(source);
    this.lastSeen.set(sourceId, { source, secret: secrets[0] });
    return source;
  }

  private async accept(source: SourceEntity, delivery: Delivery): Promise<Receipt> {
    let arrival = readArrival(source, delivery);
    const isOurFault = (error: unknown): boolean => !isUnavailable(error) && !(error instanceof HttpException);
    const receipt = await this.store
      .commit(arrival)
      .catch((error: unknown) => {
        // One delivery that cannot be stored must not take its batch with it, and is kept for a replay.
        if (isOurFault(error)) return this.store.commitAlone(arrival);
        throw error;
      })
      .catch((error: unknown) => {
        if (isOurFault(error)) return this.store.commitAlone((arrival = unreadableArrival(source, delivery, error)));
        throw error;
      });
    this.counter.inc({ tracker: source.tracker, outcome: receipt.outcome });
    if (arrival.kind === 'unreadable') throw arrival.error;
    return receipt;
  }

  private async reject(source: SourceEntity): Promise<never> {
    this.counter.inc({ tracker: source.tracker, outcome: 'rejected' });
    // Anyone can send these, so once the source shows as failing they are logged no more than once a minute.
    const now = this.clock.now();
    if (source.webhookFailures < FAILURES_TO_FAIL || now - (this.lastRejections.get(source.id) ?? 0) > MINUTE_MS) {
      this.lastRejections.set(source.id, now);
      await this.store.commit({ source, kind: 'rejected', reason: REJECTION });
    }
    throw new UnauthorizedException(REJECTION);
  }
}
