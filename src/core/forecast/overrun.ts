import { rewind } from '../backtest/rewind.js';
import type { Timeline } from '../timeline.js';
import type { Warning } from '../warning.js';
import { NO_CONTEXT } from './context.js';
import { outlookOf } from './outlook.js';

const DAYS = 90;
/** So few after a long quiet say nothing of the rate. */
const STRAY_DEFECTS = 2;

/**
 * A history that fades more slowly than the forecast expects shows it by overrunning the one that it would have been
 * given 90 days ago. One that was not expected to end then has had a surge, which the forecast now sees.
 */
export function overrunWarnings(timeline: Timeline, context = NO_CONTEXT): Warning[] {
  if (timeline.kind !== 'timestamps' || timeline.end <= DAYS) return [];
  const past = rewind(timeline, timeline.end - DAYS);
  const outlook = outlookOf(past, context);
  if (!outlook?.remaining) return [];
  const [came, bound] = [timeline.found - past.found, outlook.next(DAYS).quantile(0.95)];
  if (came <= Math.max(bound, STRAY_DEFECTS)) return [];
  const message =
    `The forecast may be too low. Made ${DAYS} days ago, it would have expected at most ${bound} new defects by now, ` +
    `at 95%, and ${came} came.`;
  return [{ code: 'forecast-overrun', message }];
}
