import type { ReactNode } from 'react';
import type { CostOptimum, ReleaseReadiness } from '../../api/types.js';
import { Chart } from '../../charts/chart.js';
import { curve, hover, marker } from '../../charts/marks.js';
import { ACCENT } from '../../charts/series.js';
import { formatDay, withPlainDates } from '../../lib/dates.js';
import { amount, plural } from '../../lib/format.js';
import { Card } from '../../ui/card.js';
import { ChanceChart } from '../chance-chart.js';
import { RuleResults } from '../rule-results.js';
import { VerdictBanner } from '../verdict-banner.js';

function CostCard({ curve: costs, date, sentence }: CostOptimum): ReactNode {
  const points = costs.map((day) => ({
    x: new Date(day.date),
    y: day.cost,
    title: `${formatDay(day.date)}\nExpected cost: ${amount(day.cost)}`,
  }));
  return (
    <Card title="The cheapest day to ship" about={withPlainDates(sentence)}>
      <Chart
        label="The expected cost by release date."
        height={190}
        y={{ tickFormat: '~s' }}
        marks={[
          curve(points, { label: 'Cost', color: ACCENT }),
          date ? marker(new Date(date), 'Cheapest', 'right') : null,
          hover(points),
        ]}
      />
    </Card>
  );
}

export function WhatIfResult({ readiness }: { readiness: ReleaseReadiness }): ReactNode {
  const { rules, timing, costOptimum, found } = readiness;
  return (
    <>
      <VerdictBanner readiness={readiness} />
      <Card title="The rules" about={`Judged on the ${plural(found, 'defect')} in this scope.`}>
        <RuleResults rules={rules} />
      </Card>
      {timing && (
        <Card title="When it would be ready">
          <ChanceChart timing={timing} />
        </Card>
      )}
      {costOptimum && <CostCard {...costOptimum} />}
    </>
  );
}
