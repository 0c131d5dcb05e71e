import type { Command } from 'commander';

export function addConnectCommand(program: Command): void {
  void program;
}
