import { availableParallelism } from 'node:os';
import { MessageChannel } from 'node:worker_threads';
import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { Piscina } from 'piscina';
import { InputError } from '../../core/input-error.js';
import { MINUTE_MS, SECOND_MS } from '../../core/time.js';
import type { OnProgress, Task } from './task.js';
import type { TaskAnswer, TaskCall } from './thread.js';

export class TimeLimitError extends Error {}

interface RunOptions {
  limitMs?: number;
  onProgress?: OnProgress;
}

/** Keeps arithmetic and parsing off the thread that answers requests. */
@Injectable()
export class Compute implements OnApplicationShutdown {
  private readonly pool = new Piscina<TaskCall, TaskAnswer<unknown>>({
    filename: new URL('./thread.js', import.meta.url).href,
    minThreads: 1,
    // At least three, so that a long import and a long report leave one for estimates.
    maxThreads: Math.min(Math.max(3, availableParallelism()), 8),
    idleTimeout: MINUTE_MS,
    resourceLimits: { maxOldGenerationSizeMb: 2048, maxYoungGenerationSizeMb: 16 },
  });

  /** Once set, a task that rejects was cut short and has not failed. */
  isStopped = false;

  async run<Input, Output>(
    task: Task<Input, Output>,
    input: Input,
    { limitMs = 2 * MINUTE_MS, onProgress }: RunOptions = {},
  ): Promise<Output> {
    const limit = new AbortController();
    const timer = setTimeout(() => limit.abort(), limitMs);
    const channel = onProgress && new MessageChannel();
    channel?.port1.on('message', (share: number) => onProgress?.(share));
    try {
      const call = { moduleUrl: task.moduleUrl, input, progress: channel?.port2 };
      const answer = (await this.pool.run(call, {
        signal: limit.signal,
        transferList: channel && [channel.port2],
      })) as TaskAnswer<Output>;
      if ('refusal' in answer) throw new InputError(answer.refusal, answer.problems);
      return answer.output;
    } catch (error) {
      throw limit.signal.aborted
        ? new TimeLimitError(`The calculation was stopped after ${limitMs / SECOND_MS} s.`)
        : error;
    } finally {
      clearTimeout(timer);
      channel?.port1.close();
    }
  }

  async onApplicationShutdown(): Promise<void> {
    this.isStopped = true;
    await this.pool.destroy();
  }
}
