import type { Command } from 'commander';
import { print, printNote } from '../support/terminal.js';

export function addBackupCommand(program: Command): void {
  program
    .command('backup')
    .description('write everything that this install stores to a file; the service may be running')
    .argument('<file>', 'a new file, such as faultcast.backup')
    .action(async (path: string) => {
      const { backUpInstall } = await import('../../platform/backup/install-backup.js');
      print(`Wrote ${await backUpInstall(path)} rows to ${path}.`);
      if (!process.env.FAULTCAST_SECRET_KEY) {
        printNote(
          'It holds the key to the stored credentials, so keep it private. With FAULTCAST_SECRET_KEY set, it would not.',
        );
      }
    });
}
