import { Hourglass } from 'lucide-react';
import type { ReactNode } from 'react';
import type { List, TrailPoint } from '../../api/types.js';
import { useProject } from '../../app/current-project.js';
import { Chart } from '../../charts/chart.js';
import { COUNTS, fan, FAN_LEGEND, hover } from '../../charts/marks.js';
import { formatDay } from '../../lib/dates.js';
import { amount, range } from '../../lib/format.js';
import { useUrlState } from '../../lib/hooks.js';
import { Card } from '../../ui/card.js';
import { Segmented, type Choice } from '../../ui/fields.js';
import { Empty, Loaded } from '../../ui/states.js';
import { CsvButton } from '../csv-button.js';
import { useReleasePart } from '../current-release.js';

type Measure = 'next' | 'remaining';

const MEASURES: Choice[] = [
  ['next', 'Next 90 days'],
  ['remaining', 'Remaining'],
];

function TrailChart({ trail, measure }: { trail: TrailPoint[]; measure: Measure }): ReactNode {
  const { timeZone } = useProject();
  const tips = trail.flatMap(({ asOf, found, [measure]: quantiles }) => {
    if (!quantiles) return [];
    const title = `${formatDay(asOf, timeZone)}, with ${amount(found)} found\nBest estimate: ${amount(quantiles.p50)} more\n90% range: ${range(quantiles)}`;
    return { x: new Date(asOf), y: quantiles.p50, title };
  });
  if (tips.length < 2) {
    return (
      <Empty icon={Hourglass} title="Too early to tell">
        This figure has not been known for long enough to have moved.
      </Empty>
    );
  }
  const firstKnown = trail.findIndex((point) => point[measure]);
  const steps = trail.slice(firstKnown).map(({ asOf, [measure]: quantiles }) => ({ x: new Date(asOf), ...quantiles }));
  return (
    <Chart
      label={`The estimate went from ${amount(tips[0].y)} to ${amount(tips[tips.length - 1].y)}.`}
      y={{ ...COUNTS, zero: true }}
      legend={FAN_LEGEND}
      marks={[fan(steps), hover(tips)]}
    />
  );
}

export function TrailCard(): ReactNode {
  const trail = useReleasePart<List<TrailPoint>>('trail');
  const [chosen, choose] = useUrlState('trail', 'next');
  const measure = chosen === 'remaining' ? 'remaining' : 'next';
  const rows = trail.data?.items.map(({ asOf, found, [measure]: quantiles }) => ({
    date: new Date(asOf),
    found,
    ...quantiles,
  }));
  return (
    <Card
      title="How the estimate moved"
      about={`The defects ${measure === 'next' ? 'expected in the next 90 days' : 'thought to remain'}, from what was known on each date.`}
      actions={
        <>
          <Segmented label="Figure" choices={MEASURES} value={measure} onChoose={choose} />
          {rows && <CsvButton name="trail" rows={rows} />}
        </>
      }
    >
      <Loaded query={trail}>{({ items }) => <TrailChart trail={items} measure={measure} />}</Loaded>
    </Card>
  );
}
