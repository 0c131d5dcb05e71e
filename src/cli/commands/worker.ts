import type { Command } from 'commander';
import { parsePort } from '../support/parse-numbers.js';
import { runService } from '../support/run-service.js';

export function addWorkerCommand(program: Command): void {
  program
    .command('worker')
    .description('run a worker alone')
    .option('--monitor-port <port>', 'serve /healthz, /readyz and /metrics on this port', parsePort)
    .action(({ monitorPort }: { monitorPort?: number }) =>
      runService({ servesApi: false, runsJobs: true }, monitorPort),
    );
}
