import type { Outlook } from '../forecast/outlook.js';
import { backlogFutures } from './backlog.js';
import type { Evidence } from './evidence.js';
import type { ForecastCheck } from './forecast-rule.js';
import type { RuleOf } from './gate.js';
import { DAYS_AHEAD, type Course } from './timing.js';

const LEAST_LEVEL = 0.01;
const BISECTIONS = 6;
const ARRIVAL_LEVELS = Array.from({ length: 20 }, (_, index) => (index + 0.5) / 20);

/** How a gate's rules will fare, when `pace` of the outlook's days pass in a day. Null where that cannot be told. */
export function courseOf(
  forecasts: ForecastCheck[],
  openRules: RuleOf<'open'>[],
  { outlook, now, defects }: Evidence,
  pace: number,
): Course | null {
  if (!outlook || !now || (openRules.length > 0 && !defects)) return null;
  const arrivals = openRules.length > 0 ? ARRIVAL_LEVELS.map((level) => arrivalsByDay(outlook, level, pace)) : [];
  const backlogs = openRules.map((rule) => backlogFutures(rule, defects ?? [], now.instant, arrivals));
  return {
    today: now.date,
    isIdle: pace === 0,
    quietChance: (days) => forecastChance(forecasts, outlook, days * pace),
    isFixed: (future, days) => backlogs.every((futures) => futures[future][days]),
  };
}

function arrivalsByDay(outlook: Outlook, level: number, pace: number): number[] {
  return DAYS_AHEAD.slice(1).flatMap((to, index) => {
    const from = DAYS_AHEAD[index];
    return new Array<number>(to - from).fill(pace * outlook.rateQuantile(level, (pace * (from + to)) / 2));
  });
}

/**
 * The chance that the forecast rules pass after `delay`. On that day they will again ask for their confidence, of the
 * forecast made then. Fewer defects until then can only help, so the chance is the worst level of arrivals that passes.
 */
function forecastChance(checks: ForecastCheck[], outlook: Outlook, delay: number): number {
  const passOn = (later: Outlook): boolean => checks.every((check) => check.passesOn(later));
  if (delay === 0 || checks.length === 0) return Number(passOn(outlook));
  let [passing, failing] = [LEAST_LEVEL, 1 - LEAST_LEVEL];
  if (!passOn(outlook.after(delay, passing))) return 0;
  if (passOn(outlook.after(delay, failing))) return failing;
  for (let step = 0; step < BISECTIONS; step++) {
    const level = (passing + failing) / 2;
    if (passOn(outlook.after(delay, level))) passing = level;
    else failing = level;
  }
  return (passing + failing) / 2;
}
