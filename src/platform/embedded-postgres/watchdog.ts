// Runs PostgreSQL for as long as its parent lives. Standard input closes even when the parent is killed outright.
// Arguments: the command and its own arguments, then the options for spawn as JSON.
import { spawn, type SpawnOptions } from 'node:child_process';

const RESTART_DELAY_MS = 1000;
const SHORTEST_RUN_MS = 1000;

const [command, ...args] = process.argv.slice(2, -1);
const options = JSON.parse(process.argv.at(-1) ?? '{}') as SpawnOptions;
let stopping = false;
let hasRun = false;
let postgres = start();

function start(): ReturnType<typeof spawn> {
  const startedAt = Date.now();
  return spawn(command, args, { ...options, stdio: ['ignore', 'inherit', 'inherit'] }).on('exit', (code, signal) => {
    hasRun ||= signal !== null || code === 0 || Date.now() - startedAt > SHORTEST_RUN_MS;
    if (stopping || !hasRun) process.exit(code ?? 1);
    setTimeout(() => (stopping ? process.exit(0) : (postgres = start())), RESTART_DELAY_MS);
  });
}

function stop(): void {
  stopping = true;
  postgres.kill('SIGINT');
}

process.stdin.on('close', stop).resume();
process.on('SIGTERM', stop);
