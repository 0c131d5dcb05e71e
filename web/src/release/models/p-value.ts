import { NONE } from '../../lib/format.js';

export function pValueText(pValue: number | undefined): string {
  if (pValue === undefined) return NONE;
  return pValue < 0.001 ? '< 0.001' : pValue.toFixed(3);
}
