import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';

it.each(['light', 'heavy'])(
  'ends %s tasks by time limit, caller or shutdown, and runs those that wait',
  async (weight) => {
    const { stdout } = await promisify(execFile)(process.execPath, [
      join(__dirname, '../support/compute-process.mjs'),
      weight,
    ]);
    expect(JSON.parse(stdout)).toEqual(['TimeLimitError', 'TimeLimitError', 'CutShortError', 'done', 'CutShortError']);
  },
);
