// Runs tasks on the built Compute, and prints how each ended. In a thread this module is the task.
import { isMainThread } from 'node:worker_threads';

const task = {
  moduleUrl: import.meta.url,
  run(input, onProgress) {
    onProgress(0);
    while (input === 'endless');
    return input;
  },
};
export default task;

if (isMainThread) {
  const { Compute } = await import('../../dist/src/platform/compute/compute.js');
  const compute = new Compute();
  const isHeavy = process.argv[2] === 'heavy';
  const run = (input, options) =>
    compute.run(task, input, { isHeavy, ...options }).catch((error) => error.constructor.name);
  const caller = new AbortController();
  const ends = await Promise.all([
    run('endless', { limitMs: 200 }),
    run('endless', { limitMs: 200 }),
    run('endless', { signal: caller.signal, onProgress: () => caller.abort() }),
    run('done'),
  ]);
  const last = await run('endless', { onProgress: () => void compute.onApplicationShutdown() });
  console.log(JSON.stringify([...ends, last]));
}
