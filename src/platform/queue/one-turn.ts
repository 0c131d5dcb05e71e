import { SECOND_MS } from '../../core/time.js';

const TURN_MS = SECOND_MS / 2;

/** Works through a job's rows for one short turn, so that others get theirs. Tells whether it got to the end. */
export async function workOneTurn(
  listRows: () => Promise<{ id: string }[]>,
  work: (id: string) => Promise<void>,
): Promise<boolean> {
  const rows = await listRows();
  const turnEnds = performance.now() + TURN_MS;
  for (const { id } of rows) {
    if (performance.now() > turnEnds) return false;
    await work(id);
  }
  return true;
}
