import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';

export interface GaugeSample {
  labels: Record<string, string>;
  value: number;
}

const SECONDS_BUCKETS = [0.005, 0.025, 0.1, 0.25, 0.5, 1, 2.5, 10, 60];

/** Prometheus metrics of this process. Names get the prefix `faultcast_`. */
export class Metrics {
  readonly registry = new Registry();

  constructor() {
    collectDefaultMetrics({ register: this.registry });
  }

  counter(name: string, help: string, labelNames: string[] = []): Counter {
    return new Counter(this.describe(name, help, labelNames));
  }

  seconds(name: string, help: string, labelNames: string[] = []): Histogram {
    return new Histogram({ ...this.describe(name, help, labelNames), buckets: SECONDS_BUCKETS });
  }

  /** `read` runs at each scrape. If it fails the gauge is empty, and the other metrics are still served. */
  gauge(name: string, help: string, labelNames: string[], read: () => Promise<GaugeSample[]>): void {
    new Gauge({
      ...this.describe(name, help, labelNames),
      async collect() {
        const samples = await read().catch(() => []);
        this.reset();
        for (const { labels, value } of samples) this.set(labels, value);
      },
    });
  }

  private describe(
    name: string,
    help: string,
    labelNames: string[],
  ): { name: string; help: string; labelNames: string[]; registers: Registry[] } {
    return { name: `faultcast_${name}`, help, labelNames, registers: [this.registry] };
  }
}
