import { availableParallelism } from 'node:os';
import { MessageChannel } from 'node:worker_threads';
import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { Piscina } from 'piscina';
import { InputError } from '../../core/input-error.js';
import { clamp } from '../../core/numerics/arithmetic.js';
import { MINUTE_MS, SECOND_MS } from '../../core/time.js';
import type { OnProgress, Task } from './task.js';
import type { TaskAnswer, TaskCall } from './thread.js';

export class TimeLimitError extends Error {}

interface RunOptions {
  /** It then delays no estimate, and its thread ends soon after, which gives its memory back. */
  isHeavy?: boolean;
  limitMs?: number;
  onProgress?: OnProgress;
}

function newPool(size: {
  minThreads: number;
  maxThreads: number;
  idleTimeout: number;
}): Piscina<TaskCall, TaskAnswer<unknown>> {
  return new Piscina({
    filename: new URL('./thread.js', import.meta.url).href,
    resourceLimits: { maxOldGenerationSizeMb: 2048, maxYoungGenerationSizeMb: 16 },
    ...size,
  });
}

/** Keeps arithmetic and parsing off the thread that answers requests. */
@Injectable()
export class Compute implements OnApplicationShutdown {
  private readonly lightPool = newPool({
    minThreads: 1,
    maxThreads: clamp(availableParallelism(), 2, 8),
    idleTimeout: MINUTE_MS,
  });
  private readonly heavyPool = newPool({ minThreads: 0, maxThreads: 2, idleTimeout: SECOND_MS });

  /** Once set, a task that rejects was cut short and has not failed. */
  isStopped = false;

  async run<Input, Output>(
    task: Task<Input, Output>,
    input: Input,
    { isHeavy, limitMs = 2 * MINUTE_MS, onProgress }: RunOptions = {},
  ): Promise<Output> {
    const limit = new AbortController();
    const timer = setTimeout(() => limit.abort(), limitMs);
    const channel = onProgress && new MessageChannel();
    channel?.port1.on('message', (share: number) => onProgress?.(share));
    try {
      const call = { moduleUrl: task.moduleUrl, input, progress: channel?.port2 };
      const answer = (await (isHeavy ? this.heavyPool : this.lightPool).run(call, {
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
    await Promise.all([this.lightPool.destroy(), this.heavyPool.destroy()]);
  }
}
