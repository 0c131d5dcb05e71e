import { z } from 'zod';
import { InputError } from '../input-error.js';
import { commonFields, type ReportKind } from './kind.js';
import { REPORT_KINDS } from './kinds.js';
import { checkSize, REPORT_LIMITS } from './limits.js';
import type { ReleaseIntensity, ReleaseReference } from './release.js';
import type { Report, ReportAxis, ReportChart, ReportSeries } from './report.js';
import { validate } from './validate.js';

export interface ReportOptions {
  /** The intensity of each release that `releasesInReport` lists. */
  releases?: ReleaseIntensity[];
}

/** Computes a report document. Synchronous and deterministic; throws `InputError` with the path of a bad field. */
export function runReport(document: unknown, { releases = [] }: ReportOptions = {}): Report {
  const { kind, parsed, title, description } = readDocument(document);
  const findings = kind.compute(parsed, { releases });
  const { results, warnings = [], figures = [], tables = [], charts = [], assumptions = [], diagram } = findings;
  const drawn = charts.map(drawable).filter((chart) => chart.series.length > 0);
  const presentation = { title, description, figures, tables, charts: drawn, assumptions, diagram };
  // The round trip turns Infinity and NaN into null and drops what is undefined.
  return JSON.parse(JSON.stringify({ kind: kind.name, results, warnings, presentation })) as Report;
}

/** The live releases that a document names, each once. */
export function releasesInReport(document: unknown): ReleaseReference[] {
  return outlineReport(document).releases;
}

/** What can be told of a document without computing it. */
export function outlineReport(document: unknown): { kind: string; title: string; releases: ReleaseReference[] } {
  const { kind, parsed, title } = readDocument(document);
  const references = kind.releases?.(parsed) ?? [];
  const distinct = [...new Map(references.map((one) => [JSON.stringify([one.project, one.release]), one])).values()];
  if (distinct.length > REPORT_LIMITS.releases)
    throw new InputError(`A report can name at most ${REPORT_LIMITS.releases} releases.`);
  return { kind: kind.name, title, releases: distinct };
}

function readDocument(document: unknown): { kind: ReportKind; parsed: unknown; title: string; description?: string } {
  if (typeof document !== 'object' || document === null || Array.isArray(document))
    throw new InputError('A report document is a set of named fields, starting with one such as "kind: system".');
  const kind = REPORT_KINDS.find(({ name }) => 'kind' in document && name === document.kind);
  if (!kind) throw InputError.at('kind', `must be one of ${REPORT_KINDS.map(({ name }) => name).join(', ')}`);
  checkSize(document);
  const parsed = validate(kind.schema, document);
  const { title = kind.title, description } = z.object(commonFields).parse(document);
  return { kind, parsed, title, description };
}

function drawable(chart: ReportChart): ReportChart {
  const fits = (value: number, axis: ReportAxis): boolean =>
    Number.isFinite(value) && (axis.scale !== 'log' || value > 0);
  const series = chart.series
    .map((one) => ({ ...one, points: one.points.filter(([x, y]) => fits(x, chart.x) && fits(y, chart.y)) }))
    .filter(hasShape);
  return { ...chart, series };
}

/** A curve over a mission of no length is one place many times over. */
function hasShape({ points, style }: ReportSeries): boolean {
  return points.length > 0 && (style === 'points' || points.length === 1 || points.some(([x]) => x !== points[0][0]));
}
