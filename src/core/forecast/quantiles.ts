export interface Quantiles<Value = number> {
  p05: Value;
  p25: Value;
  p50: Value;
  p75: Value;
  p95: Value;
}

export const LEVELS: Quantiles = { p05: 0.05, p25: 0.25, p50: 0.5, p75: 0.75, p95: 0.95 };

export function quantilesOf<Value>(quantile: (level: number) => Value): Quantiles<Value> {
  const { p05, p25, p50, p75, p95 } = LEVELS;
  return { p05: quantile(p05), p25: quantile(p25), p50: quantile(p50), p75: quantile(p75), p95: quantile(p95) };
}
