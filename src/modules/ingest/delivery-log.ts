import { Injectable, NotFoundException } from '@nestjs/common';
import { DataSource, LessThan, type EntityManager, type Repository } from 'typeorm';
import { DAY_MS, HOUR_MS } from '../../core/time.js';
import type { Delivery } from '../../formats/trackers/webhook.js';
import { Clock } from '../../platform/clock.js';
import { queryPrepared } from '../../platform/database/prepared.js';
import { storableText } from '../../platform/database/storable-text.js';
import { Schedules } from '../../platform/schedules.js';
import { Settings } from '../../platform/settings.js';
import type { Arrival } from './arrival.js';
import { DeliveryEntity } from './delivery.entity.js';
import type { DeliveryQuery, LoggedDelivery, Receipt } from './delivery.schemas.js';

const MAX_TEXT_LENGTH = 1000;

const storable = (text: string | null): string | null => text && storableText(text, MAX_TEXT_LENGTH);

function columnsOf(arrival: Arrival, { outcome, reason }: Receipt): object {
  return {
    source: arrival.source.id,
    outcome,
    reason: storable(reason),
    event: 'event' in arrival ? storable(arrival.event) : null,
    fingerprint: arrival.kind === 'events' && outcome !== 'repeated' ? arrival.fingerprint : null,
    ...(arrival.kind === 'unreadable' && { headers: arrival.kept.headers, body: arrival.kept.body.toString('base64') }),
  };
}

@Injectable()
export class DeliveryLog {
  private readonly deliveries: Repository<DeliveryEntity>;

  constructor(
    private readonly clock: Clock,
    database: DataSource,
    schedules: Schedules,
    { retentionDays }: Settings,
  ) {
    this.deliveries = database.getRepository(DeliveryEntity);
    // An unreadable delivery may hold a defect that is stored nowhere else, so it stays until someone deals with it.
    schedules.every(HOUR_MS, 'forget old deliveries', () =>
      database.query(`DELETE FROM deliveries WHERE received_at < $1 AND outcome <> 'unreadable'`, [
        new Date(clock.now() - retentionDays * DAY_MS),
      ]),
    );
  }

  async list(sourceId: string, { outcome, before, limit }: DeliveryQuery): Promise<LoggedDelivery[]> {
    const where = { sourceId, ...(outcome && { outcome }), ...(before && { id: LessThan(before) }) };
    const rows = await this.deliveries.find({ where, order: { id: 'DESC' }, take: limit });
    return rows.map(({ id, receivedAt, event, outcome, reason }) => ({
      id,
      receivedAt: receivedAt.toISOString(),
      event,
      outcome,
      reason,
    }));
  }

  async knownFingerprints(manager: EntityManager, fingerprints: string[]): Promise<Set<string>> {
    if (fingerprints.length === 0) return new Set();
    const rows = await queryPrepared<{ fingerprint: string }>(
      manager,
      'SELECT fingerprint FROM deliveries WHERE fingerprint = ANY($1)',
      [fingerprints],
    );
    return new Set(rows.map(({ fingerprint }) => fingerprint));
  }

  async append(manager: EntityManager, arrivals: Arrival[], receipts: Receipt[]): Promise<void> {
    await queryPrepared(
      manager,
      `INSERT INTO deliveries (source_id, received_at, fingerprint, event, outcome, reason, headers, body)
       SELECT source, $1, fingerprint, event, outcome, reason, headers, decode(body, 'base64')
       FROM jsonb_to_recordset($2) AS given (source uuid, fingerprint text, event text, outcome text, reason text, headers jsonb, body text)`,
      [this.clock.date(), JSON.stringify(arrivals.map((arrival, index) => columnsOf(arrival, receipts[index])))],
    );
  }

  async kept(sourceId: string, id: string): Promise<Delivery & { id: number }> {
    const where = { sourceId, id: Number(id), outcome: 'unreadable' as const };
    const [row] = /^\d{1,15}$/.test(id)
      ? await this.deliveries.find({ where, select: { id: true, headers: true, body: true } })
      : [];
    if (!row?.body) throw new NotFoundException('There is no such unreadable delivery. Others are not kept.');
    return { id: row.id, headers: row.headers ?? {}, body: row.body };
  }

  async discard(id: number): Promise<void> {
    await this.deliveries.delete({ id });
  }
}
