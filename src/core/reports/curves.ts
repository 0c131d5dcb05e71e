import { evenlySpaced } from '../numerics/arithmetic.js';
import type { ReportSeries } from './report.js';

const POINTS = 61;

export function linearGrid(from: number, to: number, points = POINTS): number[] {
  return evenlySpaced(from, to, points);
}

export function logGrid(from: number, to: number, points = POINTS): number[] {
  return linearGrid(Math.log(from), Math.log(to), points).map(Math.exp);
}

export function curve(name: string, grid: number[], valueAt: (x: number) => number): ReportSeries {
  return { name, points: grid.map((x) => [x, valueAt(x)]) };
}
