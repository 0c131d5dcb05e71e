import type { ReportKind } from '../reports/kind.js';

export const ELEMENT_KINDS: ReportKind[] = [];
