import type { ReactNode } from 'react';
import type { Analysis, Basis, Fit } from '../../api/types.js';
import { amount, amountOrNone, NONE, percent, span, weightText } from '../../lib/format.js';
import { Check } from '../../ui/fields.js';
import { Table, type Column } from '../../ui/table.js';
import { pValueText } from './p-value.js';

const STATUS_NAMES: Record<Fit['status'], string> = {
  converged: 'Converged',
  boundary: 'At a boundary',
  'no-maximum': 'No maximum',
  'not-applicable': 'Not applicable',
};

const tenths = (count: number): number => Math.round(10 * count) / 10;
const defects = (count: number | null | undefined): string => (count == null ? NONE : amount(tenths(count)));

function intervalOf({ remainingInterval }: Fit): string {
  if (!remainingInterval) return NONE;
  const { lower, upper } = remainingInterval;
  return upper === null ? `${defects(lower)} or more` : span(tenths(lower), tenths(upper));
}

function FitDetails({ status, reason, parameters }: Fit): ReactNode {
  const values = Object.entries(parameters).map(([name, value]) => `${name} = ${Number(value.toPrecision(5))}`);
  return (
    <details>
      <summary>{STATUS_NAMES[status]}</summary>
      <p className="small">{reason}</p>
      <code>{values.join(', ')}</code>
    </details>
  );
}

interface Props {
  title: string;
  fits: Fit[];
  questions: Analysis['questions'];
  basis?: Basis;
  shown: string[];
  onToggle: (model: string) => void;
}

export function FitTable({ title, fits, questions, basis, shown, onToggle }: Props): ReactNode {
  const weightOf = ({ model }: Fit): string => {
    const weight = basis?.models.find((each) => each.model === model)?.weight;
    return weight ? weightText(weight) : NONE;
  };
  const columns: Column<Fit>[] = [
    {
      heading: title,
      kind: 'nowrap',
      cell: ({ model, curve }) => (
        <Check
          label={model}
          checked={shown.includes(model)}
          disabled={curve.length === 0}
          onChange={() => onToggle(model)}
        />
      ),
    },
    { heading: 'Fit', cell: (fit) => <FitDetails {...fit} /> },
    { heading: 'Weight', kind: 'number', cell: weightOf },
    { heading: 'Remaining', kind: 'number', cell: ({ remaining }) => defects(remaining) },
    { heading: `${percent(questions.confidence)} interval`, kind: 'number', cell: intervalOf },
    {
      heading: `Next ${amountOrNone(questions.horizon)} days`,
      kind: 'number',
      cell: ({ predictions }) => defects(predictions?.expectedNext),
    },
    { heading: 'MTBF, days', kind: 'number', cell: ({ predictions }) => amountOrNone(predictions?.mtbf) },
    { heading: 'AIC', kind: 'number', cell: ({ aic }) => aic?.toFixed(1) ?? NONE },
    { heading: 'Fit p-value', kind: 'number', cell: ({ goodnessOfFit }) => pValueText(goodnessOfFit?.pValue) },
  ];
  return <Table className="fits" label={title} rows={fits} columns={columns} keyOf={({ model }) => model} />;
}
