import type { ReactNode } from 'react';
import { modelTitle } from '../../../../src/core/growth/model-title.js';
import type { Basis } from '../../api/types.js';
import { Meter } from '../../charts/meter.js';
import { capitalized, weightText } from '../../lib/format.js';
import { Table, type Column } from '../../ui/table.js';

interface Part {
  name: string;
  weight: number;
}

const MODELS_NAMED = 3;
/** Less would read as 0%. */
const LEAST_SHOWN = 0.005;

const COLUMNS: Column<Part>[] = [
  { heading: 'Evidence', kind: 'nowrap', cell: ({ name }) => name },
  { heading: 'Weight', kind: 'number', cell: ({ weight }) => weightText(weight) },
  { heading: 'Share', kind: 'bar', cell: ({ weight }) => <Meter whole={1} part={weight} /> },
];

export function WeightsTable({ label, basis }: { label: string; basis: Basis }): ReactNode {
  const { models, recentTrend, earlierReleases } = basis;
  const parts: Part[] = [
    { name: 'Earlier releases', weight: earlierReleases },
    { name: 'The recent trend', weight: recentTrend },
    ...models.slice(0, MODELS_NAMED).map(({ model, weight }) => ({
      name: `${capitalized(modelTitle(model))} model`,
      weight,
    })),
  ].sort((one, other) => other.weight - one.weight);
  const others = models.slice(MODELS_NAMED).reduce((sum, { weight }) => sum + weight, 0);
  const rows = [...parts, { name: 'Other growth models', weight: others }].filter(
    ({ weight }) => weight >= LEAST_SHOWN,
  );
  return <Table label={label} rows={rows} columns={COLUMNS} />;
}
