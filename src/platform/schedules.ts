import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { Logger } from './logger.js';
import { Role } from './role.js';

interface Schedule {
  name: string;
  intervalMs: number;
  run: () => Promise<unknown>;
}

/**
 * Repeats a task in every worker process. What is due is kept in PostgreSQL and claimed there, or becomes a job with a
 * key, so the work happens once however many workers look, and a flushed Redis forgets no schedule.
 */
@Injectable()
export class Schedules implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly schedules: Schedule[] = [];
  private readonly stopped = new AbortController();
  private loops: Promise<void>[] = [];

  constructor(
    private readonly role: Role,
    private readonly logger: Logger,
  ) {}

  /** Call it in a constructor. */
  every(intervalMs: number, name: string, run: () => Promise<unknown>): void {
    this.schedules.push({ name, intervalMs, run });
  }

  onApplicationBootstrap(): void {
    if (this.role.runsJobs) this.loops = this.schedules.map((schedule) => this.repeat(schedule));
  }

  async onModuleDestroy(): Promise<void> {
    this.stopped.abort();
    await Promise.all(this.loops);
  }

  private async repeat({ name, intervalMs, run }: Schedule): Promise<void> {
    const { signal } = this.stopped;
    while (!signal.aborted) {
      await run().catch((error: unknown) => this.logger.warn('a scheduled task failed', { task: name, error }));
      await sleep(intervalMs, undefined, { signal }).catch(() => undefined);
    }
  }
}
