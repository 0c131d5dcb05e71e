import { type Command, Option } from 'commander';
import type { ConnectFlags } from '../connect/plan.js';
import { withServerOptions } from '../support/api-client.js';

const HELP = `
In a terminal it asks for what is missing. Secrets are never flags, which other users of a machine can read:
  FAULTCAST_TRACKER_CREDENTIAL  the tracker's token or API key, for sync
  FAULTCAST_WEBHOOK_SECRET      the webhook's secret, in place of a generated one

Example:
  faultcast connect github acme/app --project app`;

export function addConnectCommand(program: Command): void {
  const command = program
    .command('connect')
    .description('connect a tracker: make its webhook URL and fetch its history')
    .argument('[tracker]', 'github, gitlab, jira, linear, azure-devops, bugzilla, gitea, redmine or generic')
    .argument('[remote-project]', 'what to sync: owner/name, group/name, a Jira project key or a Bugzilla product')
    .option('--project <key>', 'the Faultcast project; it is created if need be')
    .option('--source <id>', 'change this source rather than add one')
    .option('--base-url <url>', "the tracker's address, unless it is github.com or gitlab.com")
    .option('--user <email>', "for Jira Cloud: the e-mail address of the token's account")
    .addOption(
      new Option('--api <name>', "for Jira, where the address doesn't tell").choices([
        'jira-cloud',
        'jira-data-center',
      ]),
    )
    .option('--no-wait', 'do not wait for the history to be fetched')
    .addHelpText('after', HELP)
    .action(async (tracker: string | undefined, remoteProject: string | undefined, flags: ConnectFlags) => {
      const { connect } = await import('../connect/connect.js');
      await connect({ ...flags, tracker, remoteProject });
    });
  withServerOptions(command);
}
