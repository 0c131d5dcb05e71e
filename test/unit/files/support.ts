import { completeIssue } from '../../../src/core/defects/issue.js';
import { createClassifier } from '../../../src/core/defects/rules.js';
import { InputError } from '../../../src/core/input-error.js';
import { readDefectFile, type ReadOptions } from '../../../src/formats/tables/read-file.js';

type Content = string | Buffer;

export const lines = (...rows: string[]) => rows.join('\n') + '\n';
export const at = (time: string) => Date.parse(`${time}Z`);

export async function readIssues(content: Content, options: ReadOptions = {}) {
  const reading = await readDefectFile(Buffer.from(content), options);
  if (reading.kind !== 'issues') throw new Error('The file was read as a history.');
  const issues = reading.rows.map(({ issue }) => issue);
  const classify = createClassifier({});
  return { ...reading, issues, leftOut: issues.map((issue) => classify(completeIssue(issue)).leftOut) };
}

export async function readHistory(content: Content, options: ReadOptions = {}) {
  const reading = await readDefectFile(Buffer.from(content), options);
  if (reading.kind !== 'history') throw new Error('The file was read as issues.');
  return reading.history;
}

/** The message that the file is refused with. */
export async function refusal(content: Content, options: ReadOptions = {}) {
  const outcome = await readDefectFile(Buffer.from(content), options).catch((error) => error);
  expect(outcome).toBeInstanceOf(InputError);
  return outcome.message;
}
