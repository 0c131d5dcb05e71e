import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { releasePath } from '../../api/paths.js';
import { useApi } from '../../api/queries.js';
import type { Comparison } from '../../api/types.js';
import { useProject } from '../../app/current-project.js';
import { Chart } from '../../charts/chart.js';
import { COUNTS, curve, hoverNearest, marker } from '../../charts/marks.js';
import { INK, nthSeries, Swatch, type Series } from '../../charts/series.js';
import { amount, amountOrNone, plural } from '../../lib/format.js';
import { Card } from '../../ui/card.js';
import { Table, type Column } from '../../ui/table.js';
import { useRelease } from '../current-release.js';

type Course = Comparison['earlier'][number] & { series: Series };

const MOST_EARLIER = 5;

export function ComparisonCard(): ReactNode {
  const project = useProject();
  const comparison = useApi<Comparison>(`${useRelease().path}/comparison`).data;
  if (!comparison?.release || comparison.earlier.length === 0) return null;

  const { release, earlier } = comparison;
  const courses: Course[] = [
    { ...release, series: { label: release.name, color: INK } },
    ...earlier
      .slice(0, MOST_EARLIER)
      .map((course, index) => ({ ...course, series: nthSeries(index + 1, course.name) })),
  ];
  const oldestShown = 2 * release.ageDays + 90;
  const curves = courses.map(({ name, curve }) =>
    curve
      .filter(({ ageDays }) => ageDays <= oldestShown)
      .map(({ ageDays, found }) => ({
        x: ageDays,
        y: found,
        title: `${name}\n${amount(found)} found by day ${Math.round(ageDays)}`,
      })),
  );
  const columns: Column<Course>[] = [
    {
      heading: 'Release',
      cell: ({ key, name, series }) => (
        <span className="row single nowrap">
          <Swatch {...series} />
          {key === release.key ? <strong>{name}</strong> : <Link to={releasePath(project.key, key)}>{name}</Link>}
        </span>
      ),
    },
    { heading: 'Found by then', kind: 'number', cell: ({ atSameAge }) => amountOrNone(atSameAge?.found) },
    { heading: 'Open then', kind: 'number', cell: ({ atSameAge }) => amountOrNone(atSameAge?.open) },
    {
      heading: 'In the 30 days before',
      kind: 'number',
      cell: ({ atSameAge }) => amountOrNone(atSameAge?.foundInLast30Days),
    },
    {
      heading: 'In the 90 days after',
      kind: 'number',
      cell: ({ atSameAge }) => amountOrNone(atSameAge?.foundInNext90Days),
    },
  ];
  return (
    <Card
      title="Beside earlier releases"
      about={`Each at this release's age: ${plural(Math.round(release.ageDays), 'day')} after its first defect.`}
    >
      <Chart
        label="The running total of each release by its age. The table gives the figures."
        x={{ label: 'Days since the first defect' }}
        y={{ ...COUNTS, zero: true }}
        marginBottom={42}
        marks={[
          marker(release.ageDays, 'Same age', 'left'),
          courses.map(({ series }, index) => curve(curves[index], series)).reverse(),
          hoverNearest(curves.flat()),
        ]}
      />
      <Table label="Releases at the same age" rows={courses} columns={columns} />
    </Card>
  );
}
