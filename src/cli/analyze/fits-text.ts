import type { Analysis, AnalyzeOptions } from '../../core/analyze.js';
import type { Fit } from '../../core/growth/fit.js';
import { percent } from '../../core/percent.js';
import { formatTable } from '../support/terminal.js';
import { bullet, figure } from './wording.js';

type Column = [heading: string, cell: (fit: Fit) => string];

const GROUP_TITLES = { times: 'Fitted to the times between defects', periods: 'Fitted to counts per period' };

function defects(count: number | null | undefined): string {
  return figure(count == null ? null : Math.round(10 * count) / 10);
}

function interval({ remainingInterval }: Fit): string {
  if (!remainingInterval) return '-';
  const { lower, upper } = remainingInterval;
  return upper === null ? `${defects(lower)} or more` : `${defects(lower)} to ${defects(upper)}`;
}

export function pValueText(pValue: number | undefined): string {
  if (pValue === undefined) return '-';
  return pValue < 0.001 ? '<0.001' : pValue.toFixed(3);
}

function mainColumns({ questions }: Analysis): Column[] {
  return [
    ['Total', ({ total }) => defects(total)],
    ['Left', ({ remaining }) => defects(remaining)],
    [`${percent(questions.confidence)} interval`, interval],
    [`Next ${figure(questions.horizon)}`, ({ predictions }) => defects(predictions?.expectedNext)],
    ['MTBF', ({ predictions }) => figure(predictions?.mtbf)],
    ['AIC', ({ aic }) => aic?.toFixed(1) ?? '-'],
    ['Fit p', ({ goodnessOfFit }) => pValueText(goodnessOfFit?.pValue)],
  ];
}

function askedColumns({ missionTime, targetMtbf, probability }: AnalyzeOptions): Column[] {
  const columns: Column[] = [];
  if (missionTime)
    columns.push([
      `Reliability over ${figure(missionTime)}`,
      ({ predictions }) => predictions?.missionReliability?.toFixed(4) ?? '-',
    ]);
  if (targetMtbf)
    columns.push(
      [`Defects to MTBF ${figure(targetMtbf)}`, ({ predictions }) => defects(predictions?.toTargetMtbf?.defects)],
      [`Time to MTBF ${figure(targetMtbf)}`, ({ predictions }) => figure(predictions?.toTargetMtbf?.time)],
    );
  if (probability)
    columns.push([
      `Time to find all (${percent(probability)})`,
      ({ predictions }) => figure(predictions?.timeToFindAll),
    ]);
  return columns;
}

function table(fits: Fit[], columns: Column[]): string {
  const rows = fits.map((fit) => [fit.model, fit.status, ...columns.map(([, cell]) => cell(fit))]);
  return formatTable(
    ['Model', 'Status', ...columns.map(([heading]) => heading)],
    rows,
    columns.map((_, index) => index + 2),
  );
}

/** Each reason once, with the models that share it. */
function reasons(fits: Fit[]): string[] {
  const distinct = new Set(fits.flatMap(({ reason }) => reason ?? []));
  return [...distinct].map((reason) => {
    const models = fits.filter((fit) => fit.reason === reason).map(({ model }) => model);
    return bullet(`${models.length === fits.length && fits.length > 1 ? 'Every model' : models.join(', ')}: ${reason}`);
  });
}

/** A table for each kind of observation, since AIC does not compare across them. */
export function fitsText(analysis: Analysis, asked: AnalyzeOptions): string[] {
  const ranked = analysis.fits.toSorted((a, b) => (a.aic ?? Number.MAX_VALUE) - (b.aic ?? Number.MAX_VALUE));
  const groups = Object.entries(GROUP_TITLES)
    .map(([observations, title]) => ({ title, fits: ranked.filter((fit) => fit.observations === observations) }))
    .filter(({ fits }) => fits.length > 0)
    .sort((a, b) => b.fits.length - a.fits.length);
  const sections = groups.map(({ title, fits }) => `${title}\n${table(fits, mainColumns(analysis))}`);
  const answers = askedColumns(asked);
  if (groups.length > 0) {
    sections.unshift(
      'Models, lowest AIC first. Each row holds only if its curve is the true one: act on the forecast.',
    );
    if (answers.length > 0)
      sections.push(
        table(
          groups.flatMap(({ fits }) => fits),
          answers,
        ),
      );
  }
  const notes = reasons(analysis.fits);
  return notes.length === 0 ? sections : [...sections, ['Notes on the models', ...notes].join('\n')];
}
