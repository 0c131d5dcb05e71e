import { InvalidArgumentError, type Command } from 'commander';
import { runService } from '../support/run-service.js';

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError('It must be a port number.');
  return Number(text);
}

export function addWorkerCommand(program: Command): void {
  program
    .command('worker')
    .description('run a worker alone')
    .option('--monitor-port <port>', 'serve /healthz, /readyz and /metrics on this port', parsePort)
    .action(({ monitorPort }: { monitorPort?: number }) =>
      runService({ servesApi: false, runsJobs: true }, monitorPort),
    );
}
