import type { Command } from 'commander';

export function addGateCommand(program: Command): void {
  void program;
}
