import { availableParallelism } from 'node:os';
import { MessageChannel } from 'node:worker_threads';
import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import pLimit from 'p-limit';
import { Piscina } from 'piscina';
import { InputError } from '../../core/input-error.js';
import { clamp } from '../../core/numerics/arithmetic.js';
import { MINUTE_MS, SECOND_MS } from '../../core/time.js';
import type { OnProgress, Task } from './task.js';
import type { TaskAnswer, TaskCall } from './thread.js';

export class TimeLimitError extends Error {}

/** A shutdown or the caller ended the task, which has therefore not failed. */
export class CutShortError extends Error {}

interface RunOptions {
  /** It then delays no estimate, and its thread ends with it, which gives its memory back. */
  isHeavy?: boolean;
  /** Counted from when a thread is free for it. */
  limitMs?: number;
  onProgress?: OnProgress;
  signal?: AbortSignal;
}

type Pool = Piscina<TaskCall, TaskAnswer<unknown>>;

const LIGHT_THREADS = clamp(availableParallelism(), 2, 8);
const HEAVY_THREADS = 2;

function newPool(maxThreads: number): Pool {
  return new Piscina({
    filename: new URL('./thread.js', import.meta.url).href,
    minThreads: 1,
    maxThreads,
    idleTimeout: MINUTE_MS,
    resourceLimits: { maxOldGenerationSizeMb: 2048, maxYoungGenerationSizeMb: 16 },
  });
}

/** Keeps arithmetic and parsing off the thread that answers requests. */
@Injectable()
export class Compute implements OnApplicationShutdown {
  private readonly lightPool = newPool(LIGHT_THREADS);
  private readonly lightTurn = pLimit(LIGHT_THREADS);
  private readonly heavyTurn = pLimit(HEAVY_THREADS);
  private readonly running = new Set<AbortController>();
  private isStopped = false;

  run<Input, Output>(task: Task<Input, Output>, input: Input, options: RunOptions = {}): Promise<Output> {
    return (options.isHeavy ? this.heavyTurn : this.lightTurn)(async () => {
      if (this.isStopped || options.signal?.aborted) throw new CutShortError();
      const pool = options.isHeavy ? newPool(1) : this.lightPool;
      const answer = await this.runOn(pool, { moduleUrl: task.moduleUrl, input }, options).finally(
        () => options.isHeavy && pool.destroy(),
      );
      if ('refusal' in answer) throw new InputError(answer.refusal, answer.problems);
      return answer.output as Output;
    });
  }

  async onApplicationShutdown(): Promise<void> {
    this.isStopped = true;
    for (const run of this.running) run.abort(new CutShortError());
    await this.lightPool.destroy();
  }

  private async runOn(
    pool: Pool,
    call: TaskCall,
    { limitMs = 2 * MINUTE_MS, onProgress, signal }: RunOptions,
  ): Promise<TaskAnswer<unknown>> {
    const run = new AbortController();
    const cutShort = (): void => run.abort(new CutShortError());
    const timeOut = (): void =>
      run.abort(new TimeLimitError(`The calculation was stopped after ${limitMs / SECOND_MS} s.`));
    const timer = setTimeout(timeOut, limitMs);
    signal?.addEventListener('abort', cutShort);
    this.running.add(run);
    const channel = onProgress && new MessageChannel();
    channel?.port1.on('message', (share: number) => onProgress?.(share));
    try {
      const transferList = channel && [channel.port2];
      return await pool.run({ ...call, progress: channel?.port2 }, { signal: run.signal, transferList });
    } catch (error) {
      throw run.signal.aborted ? run.signal.reason : error;
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', cutShort);
      this.running.delete(run);
      channel?.port1.close();
    }
  }
}
