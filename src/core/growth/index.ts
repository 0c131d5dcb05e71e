export { type Analysis, analyze, type AnalyzeOptions } from '../analyze.js';
export {
  type CaptureRecaptureEstimate,
  type CaptureRecaptureInput,
  estimateByCaptureRecapture,
} from './calculators/capture-recapture.js';
export { type MtbfFromRuns, mtbfFromRuns, type MtbfFromRunsInput } from './calculators/mtbf-from-runs.js';
export type { DefectEstimate } from './calculators/population.js';
export { estimateBySeeding, type SeedingInput } from './calculators/seeding.js';
export type { Fit } from './fit.js';
export type { FitStatus } from './model.js';
export { MODEL_NAMES } from './models.js';
export type { FitsStart } from './tested-part.js';
export type { Trend } from './trend.js';
