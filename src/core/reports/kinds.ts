import { ELEMENT_KINDS } from '../hardware/element-kinds.js';
import type { ReportKind } from './kind.js';

export const REPORT_KINDS: ReportKind[] = [...ELEMENT_KINDS];
