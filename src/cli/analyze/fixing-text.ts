import type { Fixing } from '../../core/forecast/fixing.js';
import { plural } from '../../core/readiness/wording.js';
import { bullet, figure } from './wording.js';

function timeToFix({ daysToFix: { p50, p95 } }: Fixing): string {
  if (p50 === null) return 'Too few are fixed to tell how long a fix takes.';
  return `Half are fixed within ${plural(p50, 'day')}${p95 === null ? '' : `, and 95% within ${plural(p95, 'day')}`}.`;
}

function clearing({ pace, daysToClear, daysToClearWithoutNew }: Fixing): string {
  const lately = `In the last ${plural(pace.days, 'day')}, ${figure(pace.foundPerDay)} a day were found and ${figure(pace.fixedPerDay)} fixed.`;
  if (daysToClear !== null) return `${lately} At that pace the backlog clears in ${plural(daysToClear, 'day')}.`;
  const withoutNew =
    daysToClearWithoutNew === null ? '' : `; with no new defects it would take ${plural(daysToClearWithoutNew, 'day')}`;
  return `${lately} At that pace the backlog does not clear${withoutNew}.`;
}

export function fixingText(fixing: Fixing): string {
  const details = [
    timeToFix(fixing),
    ...(fixing.open > 0 ? [clearing(fixing)] : []),
    ...fixing.warnings.map(({ message }) => message),
  ];
  return [`Fixing: ${figure(fixing.open)} open, ${figure(fixing.fixed)} closed`, ...details.map(bullet)].join('\n');
}
