import { setFlagsFromString } from 'node:v8';
import type { Role } from '../../platform/role.js';
import { print, printNote } from './terminal.js';

const REPEAT_MS = 1000;

/** Runs until SIGINT or SIGTERM, then stops cleanly. A second signal ends the process at once. */
export async function runService(role: Role, monitorPort?: number): Promise<void> {
  const signalled = new Promise<void>((resolve) => {
    let firstAt: number | undefined;
    const onSignal = (): void => {
      // Under npm one Ctrl-C arrives twice: from the terminal, and passed on by npm.
      if (Date.now() - (firstAt ??= Date.now()) > REPEAT_MS) process.exit(130);
      resolve();
    };
    process.on('SIGINT', onSignal).on('SIGTERM', onSignal);
  });

  // Where memory is plentiful V8 lets each thread's heap grow fourfold between collections.
  setFlagsFromString('--heap-growing-percent=30');
  const { startService } = await import('../../modules/service.js');
  const service = await startService(role, { monitorPort });
  print(role.servesApi ? `Faultcast is running at ${service.url}` : 'The Faultcast worker is running.');
  if (service.adminToken) print(`Admin token: ${service.adminToken}\nKeep it: it is not shown again.`);

  await signalled;
  setTimeout(() => printNote('Finishing the work under way. Ctrl-C again stops at once.'), REPEAT_MS);
  await service.stop();
  // A client that is still trying to reach a lost Redis would keep the process alive.
  process.exit(0);
}
