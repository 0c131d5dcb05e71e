import type { Command } from 'commander';
import { print, printNote } from '../support/terminal.js';

export function addAdminTokenCommand(program: Command): void {
  program
    .command('admin-token')
    .description("issue a new admin token, with the service's own settings on its host")
    .option('--name <name>', 'what to call it (default: "recovered", with the time)')
    .action(async ({ name = `recovered ${new Date().toISOString()}` }: { name?: string }) => {
      const { issueAdminToken } = await import('../../modules/host-actions.js');
      print(await issueAdminToken(name));
      printNote(`Its name is "${name}". Revoke the lost one on the dashboard's Tokens page.`);
    });
}
