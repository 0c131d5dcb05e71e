import type { Backtest, BacktestOrigin } from '../../core/backtest/backtest.js';
import { isoDayOf } from '../../core/time.js';
import { bullet, figure } from '../analyze/wording.js';
import { formatTable } from '../support/terminal.js';

const LEGEND = [
  'Score is the quantile loss on ln(1 + count), and error the miss of the median on that scale: lower is better.',
  'Naive carries the recent rate on. It and the models are given Poisson ranges.',
].join('\n');

export function backtestText(result: Backtest): string {
  const warnings = result.warnings.map(({ message }) => message);
  if (result.origins.length === 0) return warnings.join('\n');
  const notes = warnings.length > 0 ? [['Warnings', ...warnings.map(bullet)].join('\n')] : [];
  return [headline(result), originsTable(result), methodsTable(result), LEGEND, ...notes].join('\n\n');
}

function outcomeOf({ forecast, actual }: BacktestOrigin): string {
  if (actual > forecast.p95) return 'above';
  return actual < forecast.p05 ? 'below' : '';
}

function headline({ origins, horizon }: Backtest): string {
  const days = horizon === 1 ? 'day' : 'days';
  const unit = origins[0].at === null ? 'of test time' : days;
  const held = origins.filter((origin) => outcomeOf(origin) === '').length;
  return `Looking ${figure(horizon)} ${unit} ahead, the forecast's 90% range held at ${held} of ${origins.length} origins.`;
}

function originsTable({ origins }: Backtest): string {
  const rows = origins.map((origin) => [
    origin.at ? isoDayOf(origin.at) : `${figure(origin.time)} to ${figure(origin.time + origin.horizon)}`,
    figure(origin.found),
    figure(Math.round(origin.naive)),
    figure(origin.forecast.p50),
    `${figure(origin.forecast.p05)} to ${figure(origin.forecast.p95)}`,
    figure(origin.actual),
    outcomeOf(origin),
  ]);
  return formatTable(['Origin', 'Found', 'Naive', 'Forecast', '90% range', 'Came', ''], rows, [1, 2, 3, 4, 5]);
}

function methodsTable({ methods }: Backtest): string {
  const rows = methods.map(({ method, trials, score, scoreOverNaive, error, coverage }) => [
    method,
    String(trials),
    score.toFixed(2),
    scoreOverNaive?.toFixed(2) ?? '-',
    error.toFixed(2),
    `${Math.round(100 * coverage)}%`,
  ]);
  return formatTable(['Method', 'Origins', 'Score', 'Over naive', 'Error', 'Range held'], rows, [1, 2, 3, 4, 5]);
}
