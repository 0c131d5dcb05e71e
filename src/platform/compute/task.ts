/** Told the share of the work that is done, 0 to 1. */
export type OnProgress = (share: number) => void;

/** A function that runs in a worker thread. Its input and output cross as structured clones. */
export interface Task<Input, Output> {
  moduleUrl: string;
  run: (input: Input, onProgress: OnProgress) => Output | Promise<Output>;
}

/** A task is the default export of a module of its own, which imports no Nest: `defineTask(import.meta.url, ...)`. */
export function defineTask<Input, Output>(moduleUrl: string, run: Task<Input, Output>['run']): Task<Input, Output> {
  return { moduleUrl, run };
}
