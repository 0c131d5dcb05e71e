import { setFlagsFromString } from 'node:v8';
import type { Role } from '../../platform/role.js';
import { print } from './terminal.js';

/** Runs until SIGINT or SIGTERM, then stops cleanly. A second signal ends the process at once. */
export async function runService(role: Role, monitorPort?: number): Promise<void> {
  const signalled = new Promise<void>((resolve) => {
    let firstAt: number | undefined;
    const onSignal = (): void => {
      // Under npm one Ctrl-C arrives twice: from the terminal, and passed on by npm.
      if (Date.now() - (firstAt ??= Date.now()) > 1000) process.exit(130);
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
  await service.stop();
  // A client that is still trying to reach a lost Redis would keep the process alive.
  process.exit(0);
}
