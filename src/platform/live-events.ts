import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import pg from 'pg';
import { Subject, type Observable } from 'rxjs';
import type { EntityManager } from 'typeorm';
import { LISTENER_NAME, type LiveEvent } from './live-event.js';
import { Storage } from './storage.js';

const CHANNEL = 'faultcast';
const RECONNECT_MS = 1000;

/** Carries events to every process, through PostgreSQL's LISTEN and NOTIFY. */
@Injectable()
export class LiveEvents implements OnModuleInit, OnModuleDestroy {
  private readonly subject = new Subject<LiveEvent>();
  private client?: pg.Client;
  private closed = false;

  constructor(private readonly storage: Storage) {}

  get events(): Observable<LiveEvent> {
    return this.subject;
  }

  /** Within a transaction, the event goes out when it commits. */
  async publish(event: LiveEvent, manager: EntityManager = this.storage.database.manager): Promise<void> {
    await manager.query('SELECT pg_notify($1, $2)', [CHANNEL, JSON.stringify(event)]);
  }

  /** For progress, which is not worth waiting for or failing over. */
  announce(event: LiveEvent): void {
    this.publish(event).catch(() => undefined);
  }

  async onModuleInit(): Promise<void> {
    await this.listen();
  }

  async onModuleDestroy(): Promise<void> {
    this.closed = true;
    this.subject.complete();
    await this.client?.end();
  }

  private async listen(): Promise<void> {
    if (this.closed) return;
    const client = (this.client = new pg.Client({
      connectionString: this.storage.url,
      application_name: LISTENER_NAME,
      keepAlive: true,
    }));
    client.on('notification', ({ payload }) => this.subject.next(JSON.parse(payload ?? '') as LiveEvent));
    client.on('error', () => void client.end());
    client.once('end', () => setTimeout(() => void this.listen(), RECONNECT_MS).unref());
    try {
      await client.connect();
      await client.query(`LISTEN ${CHANNEL}`);
      this.subject.next({ topic: 'missed' });
    } catch {
      await client.end();
    }
  }
}
