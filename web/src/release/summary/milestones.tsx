import type { ReactNode } from 'react';
import { useProject } from '../../app/current-project.js';
import { daysAfter, formatDay } from '../../lib/dates.js';
import { plural } from '../../lib/format.js';
import { Table, type Column } from '../../ui/table.js';
import { daysText } from '../forecast-series.js';
import type { StoredForecast } from '../with-analysis.js';

/** When reports will have slowed to each of a few rates. */
export function Milestones({ forecast, asOf }: { forecast: StoredForecast; asOf: string }): ReactNode {
  const { timeZone } = useProject();
  const when = (days: number | null): string => {
    if (days === null) return 'Not in sight';
    if (days === 0) return 'Already';
    return forecast.inTestDays
      ? `After ${daysText(forecast, Math.ceil(days))}`
      : formatDay(daysAfter(asOf, days), timeZone);
  };
  const columns: Column<StoredForecast['milestones'][number]>[] = [
    {
      heading: 'Reports slow to',
      cell: ({ rate }) => (rate === 1 ? 'One a day' : `One in ${plural(Math.round(1 / rate), 'day')}`),
    },
    { heading: 'Best estimate', kind: 'number', cell: ({ time }) => when(time.p50) },
    { heading: 'With 95% chance', kind: 'number', cell: ({ time }) => when(time.p95) },
  ];
  return <Table label="When reports slow" rows={forecast.milestones} columns={columns} />;
}
