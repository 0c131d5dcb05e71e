import type { Command } from 'commander';
import { runService } from '../support/run-service.js';

export function addWorkerCommand(program: Command): void {
  program
    .command('worker')
    .description('run a worker alone')
    .action(() => runService({ servesApi: false, runsJobs: true }));
}
