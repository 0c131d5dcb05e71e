import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import type { ConnectionOptions } from 'bullmq';
import { SECOND_MS } from '../../core/time.js';
import { Logger } from '../logger.js';
import { Metrics } from '../metrics.js';
import { Role } from '../role.js';
import { Settings } from '../settings.js';
import { Storage } from '../storage.js';
import { within } from '../within.js';
import { selectBackend } from './backend.js';
import { JobQueue, type JobDefinition } from './job-queue.js';

const ANSWER_TIMEOUT_MS = 2000;

@Injectable()
export class Jobs implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly queues: JobQueue[] = [];
  private readonly connection: ConnectionOptions;

  constructor(
    private readonly role: Role,
    private readonly logger: Logger,
    settings: Settings,
    storage: Storage,
    metrics: Metrics,
  ) {
    this.connection = selectBackend(storage.url, settings.redisUrl);
    metrics.gauge('queue_waiting_jobs', 'Jobs that wait for a worker.', ['queue'], async () =>
      (await this.backlogs()).map(({ queue, waiting }) => ({ labels: { queue }, value: waiting })),
    );
    metrics.gauge('queue_lag_seconds', 'How long the oldest waiting job has waited.', ['queue'], async () =>
      (await this.backlogs()).map(({ queue, lagMs }) => ({ labels: { queue }, value: lagMs / SECOND_MS })),
    );
  }

  /** Call it in a constructor. */
  define(definition: JobDefinition): JobQueue {
    const queue = new JobQueue(definition, this.connection, this.logger);
    this.queues.push(queue);
    return queue;
  }

  /** Rejects when the queue cannot be reached. */
  backlogs(): Promise<{ queue: string; waiting: number; lagMs: number }[]> {
    return within(
      ANSWER_TIMEOUT_MS,
      Promise.all(this.queues.map(async (queue) => ({ queue: queue.name, ...(await queue.backlog()) }))),
    );
  }

  onApplicationBootstrap(): void {
    if (this.role.runsJobs) for (const queue of this.queues) queue.startWorker();
  }

  async onModuleDestroy(): Promise<void> {
    await Promise.all(this.queues.map((queue) => queue.close()));
  }
}
