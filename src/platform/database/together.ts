import { isAfterFailure } from './errors.js';

/**
 * Awaits work that shares one transaction, whose statements then travel without waiting for each other. Unlike
 * Promise.all it lets all of it end before it throws, so that no statement can follow the rollback.
 */
export async function together<Work extends unknown[]>(
  ...work: Work
): Promise<{ [Index in keyof Work]: Awaited<Work[Index]> }> {
  const failures: unknown[] = [];
  await Promise.all(work.map((each) => Promise.resolve(each).catch((error: unknown) => failures.push(error))));
  if (failures.length > 0) throw failures.find((failure) => !isAfterFailure(failure)) ?? failures[0];
  return Promise.all(work);
}
