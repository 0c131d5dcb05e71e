import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { Metrics } from '../../platform/metrics.js';
import type { EstimateSummary } from './estimate.schemas.js';

interface Latest {
  project: string;
  release: string;
  summary: EstimateSummary;
}

const LABELS = ['project', 'release'];

/** Each active release's latest estimate, as gauges. */
@Injectable()
export class EstimateMetrics {
  constructor(database: DataSource, metrics: Metrics) {
    const latest = (): Promise<Latest[]> =>
      database.query(
        `SELECT projects.key AS project, releases.key AS release, summary FROM releases
         JOIN projects ON projects.id = project_id JOIN estimates ON estimates.id = estimate_id WHERE NOT archived`,
      );
    for (const [field, help] of [
      ['found', 'Defects found.'],
      ['open', 'Defects open.'],
    ] as const) {
      metrics.gauge(`release_${field}_defects`, help, LABELS, async () =>
        (await latest()).map(({ summary, ...labels }) => ({ labels, value: summary[field] })),
      );
    }
    for (const [field, help] of [
      ['remaining', 'Defects still to come, once that can be told.'],
      ['next', 'New defects in the next 90 days.'],
    ] as const) {
      metrics.gauge(`release_${field}_defects`, help, [...LABELS, 'level'], async () =>
        (await latest()).flatMap(({ summary, ...labels }) =>
          Object.entries(summary[field] ?? {}).map(([level, value]) => ({ labels: { ...labels, level }, value })),
        ),
      );
    }
  }
}
