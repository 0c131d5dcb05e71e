import { Hourglass } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { withQuery } from '../../api/paths.js';
import type { ReleaseReadiness } from '../../api/types.js';
import { whyNoDate } from '../../overview/ready-date.js';
import { Card } from '../../ui/card.js';
import { Empty, Loaded } from '../../ui/states.js';
import { ChanceChart } from '../chance-chart.js';
import { useEstimate, useReadiness, useRelease } from '../current-release.js';
import { RuleResults } from '../rule-results.js';
import { ShippedBanner } from '../shipped-banner.js';
import { VerdictBanner } from '../verdict-banner.js';
import { WithAnalysis, type DatedAnalysis } from '../with-analysis.js';
import { BasisCard } from './basis-card.js';
import { ComparisonCard } from './comparison-card.js';
import { EscapesCard } from './escapes-card.js';
import { ForecastCard } from './forecast-card.js';
import { KeyFigures } from './key-figures.js';
import { Milestones } from './milestones.js';
import { TrailCard } from './trail-card.js';

function GateCards({ readiness, analysis }: { readiness: ReleaseReadiness; analysis: DatedAnalysis }): ReactNode {
  const { path, asOf } = useRelease();
  const { rules, timing } = readiness;
  const noDate = whyNoDate(readiness);
  return (
    <div className="columns">
      <Card
        title="The gate"
        actions={
          <Link className="no-print" to={withQuery(`${path}/what-if`, { asOf })}>
            Try other rules
          </Link>
        }
      >
        <RuleResults rules={rules} />
      </Card>
      <Card title="When it will be ready">
        {timing ? (
          <ChanceChart
            timing={timing}
            otherwise={analysis.forecast && <Milestones forecast={analysis.forecast} asOf={analysis.asOf} />}
          />
        ) : (
          <Empty icon={Hourglass} title={noDate.title}>
            {noDate.reason}
          </Empty>
        )}
      </Card>
    </div>
  );
}

export function SummaryTab(): ReactNode {
  const readiness = useReadiness();
  const fitFailed = !!useEstimate().data?.error;
  const { asOf, shippedOn } = useRelease();
  return (
    <Loaded query={readiness}>
      {(judged) => (
        <>
          {shippedOn ? <ShippedBanner day={shippedOn} /> : <VerdictBanner readiness={judged} fitFailed={fitFailed} />}
          <WithAnalysis fromFirstDay>
            {(analysis) => (
              <>
                <KeyFigures analysis={analysis} readiness={shippedOn ? null : judged} />
                <ForecastCard analysis={analysis} />
                {(analysis.escapes ?? analysis.forecast?.basis) && (
                  <div className="columns">
                    {analysis.escapes && <EscapesCard escapes={analysis.escapes} />}
                    <BasisCard analysis={analysis} />
                  </div>
                )}
                {!shippedOn && <GateCards readiness={judged} analysis={analysis} />}
                {analysis.forecast && analysis.found > 0 && <TrailCard />}
                {!asOf && <ComparisonCard />}
              </>
            )}
          </WithAnalysis>
        </>
      )}
    </Loaded>
  );
}
