// What whoever can reach the database may do without a token.
import type { INestApplicationContext } from '@nestjs/common';
import { parseInput } from '../core/input-error.js';
import { newTokenSchema } from './auth/auth.schemas.js';
import { TokensService } from './auth/tokens.service.js';
import { DemoService } from './demo/demo.service.js';
import { startService } from './service.js';

async function onHost<Result>(
  create: boolean,
  work: (app: INestApplicationContext) => Promise<Result>,
): Promise<Result> {
  const service = await startService({ servesApi: false, runsJobs: false }, { create });
  return work(service.app).finally(() => service.stop());
}

export async function issueAdminToken(name: string): Promise<string> {
  const wanted = parseInput(newTokenSchema, { name, rights: 'admin' });
  return (await onHost(false, (app) => app.get(TokensService).issue(wanted))).token;
}

export async function loadDemo(): Promise<void> {
  await onHost(true, (app) => app.get(DemoService).load());
}
