import type { Command } from 'commander';
import { runService } from '../support/run-service.js';

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('run the API, the dashboard and a worker')
    .option('--no-worker', 'leave the jobs to other processes')
    .action(({ worker }: { worker: boolean }) => runService({ servesApi: true, runsJobs: worker }));
}
