import { setTimeout as sleep } from 'node:timers/promises';
import { Queue, Worker, type ConnectionOptions } from 'bullmq';
import type { Logger } from '../logger.js';
import { within } from '../within.js';

export interface JobDefinition {
  name: string;
  /** How many run at once in one process. */
  concurrency: number;
  run(id: string): Promise<void>;
}

const COALESCE_MS = 200;
const CLOSE_TIMEOUT_MS = 5000;
// A killed worker's job runs again within about twice this.
const LOCK_MS = 6000;
const KEPT_JOBS = { count: 200, age: 24 * 3600 };

/**
 * Jobs of one kind, each named by the id of the row to work on. The row says what is left to do, and a schedule asks
 * again while anything is, so a job may be lost or run twice without harm.
 */
export class JobQueue {
  private readonly queue: Queue<{ id: string }>;
  private worker?: Worker<{ id: string }>;
  /** The ids being sent, and for each whether it was asked for again since. */
  private readonly sending = new Map<string, boolean>();
  private closed = false;
  private lastOutageNote = 0;

  constructor(
    private readonly definition: JobDefinition,
    private readonly connection: ConnectionOptions,
    private readonly logger: Logger,
  ) {
    const defaultJobOptions = { removeOnComplete: KEPT_JOBS, removeOnFail: KEPT_JOBS };
    this.queue = new Queue(this.queueName, { connection, defaultJobOptions });
    this.queue.on('error', (error) => this.noteOutage(error));
  }

  get name(): string {
    return this.definition.name;
  }

  /** Never waits or throws. One job per id runs at a time, and one more follows if it was asked for meanwhile. */
  request(id: string): void {
    const isSending = this.sending.has(id);
    this.sending.set(id, true);
    if (!isSending) void this.send(id);
  }

  startWorker(): void {
    const { concurrency } = this.definition;
    const options = {
      concurrency,
      lockDuration: LOCK_MS,
      stalledInterval: LOCK_MS / 2,
      runRetryDelay: 1000,
      maxStalledCount: 3,
    };
    this.worker = new Worker(this.queueName, (job) => this.definition.run(job.data.id), {
      connection: this.connection,
      ...options,
    });
    this.worker.on('error', (error) => this.noteOutage(error));
    this.worker.on('failed', (job, error) =>
      this.logger.error('a job failed', { queue: this.name, id: job?.data.id, error }),
    );
  }

  /** How many jobs wait, and how long the oldest has. */
  async backlog(): Promise<{ waiting: number; lagMs: number }> {
    const [waiting, oldest] = await Promise.all([this.queue.getWaitingCount(), this.queue.getWaiting(0, 0)]);
    return { waiting, lagMs: oldest[0] ? Date.now() - oldest[0].timestamp : 0 };
  }

  async close(): Promise<void> {
    this.closed = true;
    const closing = Promise.all([this.worker?.close(), this.queue.close()]);
    await within(CLOSE_TIMEOUT_MS, closing).catch(() =>
      this.logger.warn('a job was left to another worker', { queue: this.name }),
    );
  }

  private get queueName(): string {
    return `faultcast-${this.name}`;
  }

  private async send(id: string): Promise<void> {
    while (this.sending.get(id) && !this.closed) {
      this.sending.set(id, false);
      await this.queue
        .add(this.name, { id }, { deduplication: { id, keepLastIfActive: true } })
        .catch((error: unknown) => this.noteOutage(error));
      await sleep(COALESCE_MS);
    }
    this.sending.delete(id);
  }

  private noteOutage(error: unknown): void {
    if (this.closed || Date.now() - this.lastOutageNote < 10_000) return;
    this.lastOutageNote = Date.now();
    this.logger.warn('the queue reported a fault', { queue: this.name, error });
  }
}
