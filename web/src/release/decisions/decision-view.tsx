import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { useApi } from '../../api/queries.js';
import type { DecisionRecord } from '../../api/types.js';
import { useProject } from '../../app/current-project.js';
import { Chart } from '../../charts/chart.js';
import { COUNTS, curve, fan, FAN_LEGEND, hover } from '../../charts/marks.js';
import { INK, type Series } from '../../charts/series.js';
import { formatDay } from '../../lib/dates.js';
import { amount, range } from '../../lib/format.js';
import { Card } from '../../ui/card.js';
import { Loaded } from '../../ui/states.js';
import { RuleResults } from '../rule-results.js';
import { scopeText } from '../scope-text.js';
import { KeyFigures } from '../summary/key-figures.js';
import type { DatedAnalysis } from '../with-analysis.js';
import { DecisionSummary } from './decision-summary.js';

const ARRIVED: Series = { label: 'Arrived', color: INK };

function OutcomeCard({ fan: forecast, sentence }: NonNullable<DecisionRecord['outcome']>): ReactNode {
  const { timeZone } = useProject();
  const steps = forecast.map((step) => ({ ...step, x: new Date(step.at) }));
  const arrivals = steps.flatMap(({ x, arrived }) => (arrived === null ? [] : { x, y: arrived }));
  const tips = steps.map((step) => ({
    x: step.x,
    y: step.arrived ?? step.p50,
    title: `${formatDay(step.x, timeZone)}\nForecast: ${range(step)}${step.arrived === null ? '' : `\nArrived: ${amount(step.arrived)}`}`,
  }));
  return (
    <Card title="The forecast, and what arrived" about={sentence}>
      {steps.length > 0 && (
        <Chart
          label={sentence}
          y={COUNTS}
          legend={[ARRIVED, ...FAN_LEGEND]}
          marks={[fan(steps), curve(arrivals, ARRIVED), hover(tips)]}
        />
      )}
    </Card>
  );
}

export function DecisionView(): ReactNode {
  const record = useApi<DecisionRecord>(
    `${useProject().path}/decisions/${encodeURIComponent(useParams().decision ?? '')}`,
  );
  return (
    <Loaded query={record}>
      {({ readiness, estimate: { analysis }, scope, outcome, ...decision }) => (
        <>
          <Card>
            <DecisionSummary decision={decision} />
          </Card>
          {outcome && <OutcomeCard {...outcome} />}
          <div>
            <h2>The evidence at the time</h2>
            <p className="muted">{scopeText(scope)}</p>
          </div>
          {analysis && (analysis.found > 0 || analysis.forecast) && (
            <KeyFigures analysis={analysis as DatedAnalysis} readiness={readiness} />
          )}
          <Card title="The gate" about={readiness.summary}>
            <RuleResults rules={readiness.rules} />
          </Card>
        </>
      )}
    </Loaded>
  );
}
