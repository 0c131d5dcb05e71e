import type { Command } from 'commander';
import { print } from '../support/terminal.js';

export function addRestoreCommand(program: Command): void {
  program
    .command('restore')
    .description('load a backup into a new data directory, or into the empty database at DATABASE_URL')
    .argument('<file>')
    .action(async (path: string) => {
      const { restoreInstall } = await import('../../platform/backup/install-backup.js');
      print(`Restored ${await restoreInstall(path)} rows from ${path}.`);
    });
}
