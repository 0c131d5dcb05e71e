import type pg from 'pg';
import type { EntityManager } from 'typeorm';

/** A plan that was made for a small table reads all of it, so none may last while the table grows. */
const PLAN_LIFE_MS = 150;

const names = new Map<string, string>();
const plannedAt = new WeakMap<pg.ClientBase, number>();

/** Statements that are ready at the same moment leave in one packet, and so wake PostgreSQL once. */
function sendWithThoseThatFollow({ connection: { stream } }: pg.Client): void {
  stream.cork();
  process.nextTick(() => stream.uncork());
}

/** For the statements of a transaction that a burst repeats, which take longer to plan than to run. */
export async function queryPrepared<Row>(manager: EntityManager, text: string, values: unknown[]): Promise<Row[]> {
  const runner = manager.queryRunner;
  if (!runner || runner.isReleased) return manager.query<Row[]>(text, values);
  const name = names.get(text) ?? `faultcast ${names.size}`;
  names.set(text, name);
  const client = (await runner.connect()) as pg.Client;
  sendWithThoseThatFollow(client);
  const hasOldPlans = performance.now() - (plannedAt.get(client) ?? 0) > PLAN_LIFE_MS;
  if (hasOldPlans) plannedAt.set(client, performance.now());
  const [, { rows }] = await Promise.all([
    hasOldPlans && client.query('DISCARD PLANS'),
    client.query({ name, text, values }),
  ]);
  return rows as Row[];
}
