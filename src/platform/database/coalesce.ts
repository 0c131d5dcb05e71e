interface Waiting<Item, Result> {
  item: Item;
  resolve(result: Result): void;
  reject(error: unknown): void;
}

const MAX_BATCH = 200;
const GATHER_MS = 10;

class Line<Call> {
  readonly calls: Call[] = [];
  private onJoin?: () => void;

  join(call: Call): void {
    this.calls.push(call);
    this.onJoin?.();
  }

  /** In a burst, those just answered are about to call again. A few milliseconds let them join the next batch. */
  async gather(answered: number): Promise<void> {
    const expected = Math.min(this.calls.length + answered, MAX_BATCH);
    if (this.calls.length >= expected) return;
    let timer: NodeJS.Timeout | undefined;
    await new Promise<void>((resolve) => {
      timer = setTimeout(resolve, GATHER_MS);
      this.onJoin = () => this.calls.length >= expected && resolve();
    });
    clearTimeout(timer);
  }
}

/**
 * Group commit. For each key one batch runs at a time, and calls that arrive meanwhile form the next. A lone call waits
 * for nothing, and a burst shares its round trips and its fsync.
 */
export function coalesce<Item, Result>(
  runBatch: (key: string, items: Item[]) => Promise<Result[]>,
): (key: string, item: Item) => Promise<Result> {
  const lines = new Map<string, Line<Waiting<Item, Result>>>();

  async function drain(key: string, line: Line<Waiting<Item, Result>>): Promise<void> {
    while (line.calls.length > 0) {
      const batch = line.calls.splice(0, MAX_BATCH);
      try {
        const results = await runBatch(
          key,
          batch.map(({ item }) => item),
        );
        batch.forEach((waiting, index) => waiting.resolve(results[index]));
      } catch (error) {
        for (const waiting of batch) waiting.reject(error);
      }
      if (batch.length > 1) await line.gather(batch.length);
    }
    lines.delete(key);
  }

  return (key, item) =>
    new Promise((resolve, reject) => {
      const line = lines.get(key) ?? new Line();
      line.join({ item, resolve, reject });
      if (lines.has(key)) return;
      lines.set(key, line);
      void drain(key, line);
    });
}
