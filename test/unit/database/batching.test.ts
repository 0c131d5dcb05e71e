import { setImmediate as nextTurn } from 'node:timers/promises';
import { coalesce } from '../../../src/platform/database/coalesce.js';
import { together } from '../../../src/platform/database/together.js';

describe('coalesce', () => {
  it('runs a lone call at once, and those that came meanwhile as one batch for each key', async () => {
    const batches = [];
    const double = coalesce(async (key, items: number[]) => {
      batches.push([key, ...items]);
      await nextTurn();
      return items.map((item) => 2 * item);
    });
    const answers = await Promise.all([double('a', 1), double('a', 2), double('b', 3), double('a', 4)]);
    expect(answers).toEqual([2, 4, 6, 8]);
    expect(batches).toEqual([
      ['a', 1],
      ['b', 3],
      ['a', 2, 4],
    ]);
  });

  it('fails only the calls of a batch that throws', async () => {
    const check = coalesce(async (_, items: number[]) => {
      await nextTurn();
      if (items.includes(0)) throw new Error('zero');
      return items;
    });
    const outcomes = await Promise.allSettled([1, 0, 2].map((item) => check('a', item)));
    expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'rejected']);
    expect(await check('a', 3)).toBe(3);
  });
});

describe('together', () => {
  it('throws the first failure, and only once all the work has ended', async () => {
    let hasEnded = false;
    const slow = nextTurn().then(() => {
      hasEnded = true;
      throw new Error('the transaction is aborted');
    });
    await expect(together(slow, Promise.reject(new Error('the cause')))).rejects.toThrow('the cause');
    expect(hasEnded).toBe(true);
  });
});
