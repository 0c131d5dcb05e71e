import type { Severity } from '../api/types.js';

// The core's own list would bring zod into the bundle.
export const SEVERITY_NAMES: Record<Severity, string> = {
  blocker: 'Blocker',
  critical: 'Critical',
  major: 'Major',
  minor: 'Minor',
  trivial: 'Trivial',
};

export const SEVERITIES = Object.keys(SEVERITY_NAMES) as Severity[];

export const orWorse = (severity: Severity): string =>
  SEVERITY_NAMES[severity] + (severity === 'blocker' ? '' : ' or worse');
