import type { MessagePort } from 'node:worker_threads';
import { InputError, type InputProblem } from '../../core/input-error.js';
import type { Task } from './task.js';

export interface TaskCall {
  moduleUrl: string;
  input: unknown;
  progress?: MessagePort;
}

/** A thrown InputError would lose its class on the way back, so it travels as a value. */
export type TaskAnswer<Output> = { output: Output } | { refusal: string; problems: InputProblem[] };

export default async function runTask({ moduleUrl, input, progress }: TaskCall): Promise<TaskAnswer<unknown>> {
  const task = ((await import(moduleUrl)) as { default: Task<unknown, unknown> }).default;
  try {
    return { output: await task.run(input, (share) => progress?.postMessage(share)) };
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message, problems: error.problems };
    throw error;
  }
}
