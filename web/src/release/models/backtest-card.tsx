import { useQuery } from '@tanstack/react-query';
import { Hourglass } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '../../api/client.js';
import { useProgress } from '../../api/live.js';
import { withQuery } from '../../api/paths.js';
import type { Backtest } from '../../api/types.js';
import { useUrlState } from '../../lib/hooks.js';
import { Card } from '../../ui/card.js';
import { Segmented } from '../../ui/fields.js';
import { Empty, Loaded } from '../../ui/states.js';
import { DEFAULT_HORIZON, HORIZONS, useRelease } from '../current-release.js';
import { BacktestResult } from './backtest-result.js';

function Replaying(): ReactNode {
  const progress = useProgress('backtest', useRelease().id);
  return <progress aria-label="Replaying the history" value={progress} />;
}

export function BacktestCard(): ReactNode {
  const { path, asOf } = useRelease();
  const [horizon, setHorizon] = useUrlState('horizon', DEFAULT_HORIZON);
  const backtestPath = withQuery(`${path}/backtest`, { asOf, horizon });
  // It takes seconds, so it runs once for each visit and not for each new defect.
  const backtest = useQuery({
    queryKey: [backtestPath],
    queryFn: () => api.get<Backtest>(backtestPath),
    staleTime: 'static',
    gcTime: 0,
  });
  return (
    <Card
      title="How well the forecast has done here"
      about="This history is replayed: at each past date, a forecast from what was known then, against what came."
      actions={<Segmented label="Look ahead" choices={HORIZONS} value={horizon} onChoose={setHorizon} />}
    >
      {backtest.isPending ? (
        <Replaying />
      ) : (
        <Loaded query={backtest}>
          {(result) =>
            result.origins.length > 0 ? (
              <BacktestResult {...result} />
            ) : (
              <Empty icon={Hourglass} title="Too early to tell">
                {result.warnings.at(0)?.message}
              </Empty>
            )
          }
        </Loaded>
      )}
    </Card>
  );
}
