import type { Command } from 'commander';
import { ApiClient, withServerOptions, type ServerOptions } from '../support/api-client.js';
import { print } from '../support/terminal.js';

export function addDemoCommand(program: Command): void {
  const command = program
    .command('demo')
    .description('load a project with simulated data: into the install on this host, or into the server at --url');
  withServerOptions(command).action(async (options: ServerOptions) => {
    if (options.url || options.token) await new ApiClient(options).request('POST', '/demo');
    else await (await import('../../modules/host-actions.js')).loadDemo();
    print(
      'Loaded the project "demo", whose data is simulated. Open the dashboard to see it; `faultcast serve` starts that.',
    );
  });
}
