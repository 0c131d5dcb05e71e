import { createHash } from 'node:crypto';
import { constants, deflateSync, inflateSync } from 'node:zlib';
import type { IssueSnapshot } from '../../core/defects/issue.js';
import { createClassifier, type DefectRules } from '../../core/defects/rules.js';
import { InputError } from '../../core/input-error.js';
import { checkNotInFuture, readDefectFile, summariseRows, type ReadOptions } from '../../formats/tables/read-file.js';
import { defineTask } from '../../platform/compute/task.js';
import { chunksOf } from '../issues/issue-table.js';
import { storableSnapshot } from '../issues/storable-snapshot.js';
import type { FileSummary } from './import.schemas.js';

const SAMPLE_SIZE = 10;

interface ImportRequest {
  bytes: Uint8Array;
  options: ReadOptions;
  rules: DefectRules;
  asOf?: number;
  now: number;
}

export interface ReadImport {
  fingerprint: string;
  summary: FileSummary;
  sample: IssueSnapshot[];
  /** The latest instant in the file that is not in the future. */
  exportedAt: number | null;
  /** The snapshots, oldest first. Packed, they cross threads far faster and take a tenth of the memory. */
  chunks: Uint8Array[];
}

export function snapshotsIn(chunk: Uint8Array): IssueSnapshot[] {
  return JSON.parse(inflateSync(chunk).toString()) as IssueSnapshot[];
}

export default defineTask(
  import.meta.url,
  async ({ bytes, options, rules, asOf, now }: ImportRequest): Promise<ReadImport> => {
    const reading = await readDefectFile(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength), options);
    if (reading.kind === 'history') {
      throw new InputError(
        'The file is a table of intervals or counts, and a project needs dated defects. Use `faultcast analyze` on it.',
      );
    }
    const kept = reading.rows.filter(({ issue }) => issue.createdAt <= (asOf ?? Infinity));
    const later = reading.rows.filter(({ issue }) => issue.createdAt > (asOf ?? Infinity));
    checkNotInFuture(kept, now);

    const ignored = [...reading.ignored, ...later.map(({ row }) => ({ row, reason: 'found after the as-of date' }))];
    const { defects, reasons } = summariseRows(kept, createClassifier(rules), ignored);
    const rows = kept.length + ignored.length;
    const issues = kept.map(({ issue }) => issue);
    const hash = createHash('sha256').update(`${asOf}`);
    const chunks = Array.from(chunksOf(issues.toSorted((a, b) => a.createdAt - b.createdAt)), (chunk) => {
      const json = JSON.stringify(chunk.map(storableSnapshot));
      hash.update(json);
      return deflateSync(json, { level: constants.Z_BEST_SPEED });
    });
    return {
      fingerprint: hash.digest('hex'),
      summary: { rows, defects, skipped: rows - defects, reasons, layout: reading.layout },
      sample: issues.slice(0, SAMPLE_SIZE).map(storableSnapshot),
      exportedAt: reading.latestInstant && Math.min(reading.latestInstant, now),
      chunks,
    };
  },
);
