import type { ReactNode } from 'react';
import { WithAnalysis } from '../with-analysis.js';
import { BacktestCard } from './backtest-card.js';
import { FitsCard } from './fits-card.js';
import { TrendCard } from './trend-card.js';

export function ModelsTab(): ReactNode {
  return (
    <WithAnalysis>
      {(analysis) => (
        <>
          <BacktestCard />
          <TrendCard analysis={analysis} />
          <FitsCard analysis={analysis} />
        </>
      )}
    </WithAnalysis>
  );
}
