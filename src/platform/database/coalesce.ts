import { setTimeout as sleep } from 'node:timers/promises';

interface Waiting<Item, Result> {
  item: Item;
  resolve(result: Result): void;
  reject(error: unknown): void;
}

const MAX_BATCH = 200;
const GATHER_TURNS = 8;

/** In a burst, those just answered are about to call again. A few milliseconds let them join the next batch. */
async function gather(line: unknown[], answered: number): Promise<void> {
  const expected = Math.min(line.length + answered, MAX_BATCH);
  for (let turn = 0; turn < GATHER_TURNS && line.length < expected; turn++) await sleep(1);
}

/**
 * Group commit. For each key one batch runs at a time, and calls that arrive meanwhile form the next. A lone call waits
 * for nothing, and a burst shares its round trips and its fsync.
 */
export function coalesce<Item, Result>(
  runBatch: (key: string, items: Item[]) => Promise<Result[]>,
): (key: string, item: Item) => Promise<Result> {
  const lines = new Map<string, Waiting<Item, Result>[]>();

  async function drain(key: string, line: Waiting<Item, Result>[]): Promise<void> {
    while (line.length > 0) {
      const batch = line.splice(0, MAX_BATCH);
      try {
        const results = await runBatch(
          key,
          batch.map(({ item }) => item),
        );
        batch.forEach((waiting, index) => waiting.resolve(results[index]));
      } catch (error) {
        for (const waiting of batch) waiting.reject(error);
      }
      if (batch.length > 1) await gather(line, batch.length);
    }
    lines.delete(key);
  }

  return (key, item) =>
    new Promise((resolve, reject) => {
      const line = lines.get(key) ?? [];
      line.push({ item, resolve, reject });
      if (lines.has(key)) return;
      lines.set(key, line);
      void drain(key, line);
    });
}
