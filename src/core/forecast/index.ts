export { analyzeFixing, type Fixing } from './fixing.js';
export type { Basis } from './basis.js';
export type { Context } from './context.js';
export type { Escapes } from './escapes.js';
export type { Forecast } from './forecast.js';
export type { Quantiles } from './quantiles.js';
export { backtest, type Backtest, type BacktestOptions } from '../backtest/backtest.js';
