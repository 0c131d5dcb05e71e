import { Controller, ServiceUnavailableException } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { z } from 'zod';
import { Route } from '../../platform/http/route.js';
import { Metrics } from '../../platform/metrics.js';
import { Jobs } from '../../platform/queue/jobs.js';
import { within } from '../../platform/within.js';

const statusSchema = z.object({ status: z.literal('ok') });
type Status = z.infer<typeof statusSchema>;

const ANSWER_TIMEOUT_MS = 2000;

@Controller()
export class HealthController {
  constructor(
    private readonly database: DataSource,
    private readonly jobs: Jobs,
    private readonly metrics: Metrics,
  ) {}

  @Route('GET', 'healthz', { summary: 'Whether the process is alive', needs: 'no token', returns: statusSchema })
  alive(): Status {
    return { status: 'ok' };
  }

  @Route('GET', 'readyz', {
    summary: 'Whether the database and the queue answer',
    needs: 'no token',
    returns: statusSchema,
  })
  async ready(): Promise<Status> {
    const [database, queue] = await Promise.allSettled([
      within(ANSWER_TIMEOUT_MS, this.database.query('SELECT 1')),
      this.jobs.backlogs(),
    ]);
    if (database.status === 'rejected') throw new ServiceUnavailableException('The database cannot be reached.');
    if (queue.status === 'rejected') {
      throw new ServiceUnavailableException(
        'The queue cannot be reached. Deliveries are still stored; estimates wait for it.',
      );
    }
    return { status: 'ok' };
  }

  @Route('GET', 'metrics', { summary: 'Prometheus metrics', needs: 'read', returns: 'text/plain' })
  scrape(): Promise<string> {
    return this.metrics.registry.metrics();
  }
}
