import type { ReactNode } from 'react';
import type { Analysis, Forecast } from '../api/types.js';
import { useProject } from '../app/current-project.js';
import { NoDefects } from '../overview/no-defects.js';
import { Card } from '../ui/card.js';
import { Loaded, Loading } from '../ui/states.js';
import { Notice } from '../ui/tone.js';
import { useEstimate } from './current-release.js';

type Lacking<Whole, Field extends keyof Whole> = Omit<Whole, Field> & Partial<Pick<Whole, Field>>;

export type StoredForecast = Lacking<Forecast, 'basis' | 'inTestDays'>;

/** The service analyses only histories with dates. An estimate or decision that an older version stored lacks some fields. */
export type DatedAnalysis = Lacking<Omit<Analysis, 'forecast'>, 'escapes' | 'fitsStart'> & {
  forecast: StoredForecast | null;
  start: string;
  asOf: string;
};

interface Props {
  /** Whether a forecast from earlier releases is enough, without a defect. */
  fromFirstDay?: boolean;
  children: (analysis: DatedAnalysis) => ReactNode;
}

/** Stands in for its children until the release has an estimate with defects in it. */
export function WithAnalysis({ fromFirstDay, children }: Props): ReactNode {
  const project = useProject();
  const estimate = useEstimate();
  return (
    <Loaded query={estimate}>
      {({ analysis, error, stale }) => {
        const failure = error && <Notice tone="bad">The latest estimate failed: {error}</Notice>;
        const isEmpty = analysis?.found === 0 && !(fromFirstDay && (analysis.forecast ?? analysis.escapes));
        if (!analysis || (isEmpty && stale)) return failure || <Loading />;
        if (isEmpty) {
          return (
            <Card>
              <NoDefects project={project.key}>
                Nothing falls in this release's scope. Add a history, or widen the scope.
              </NoDefects>
            </Card>
          );
        }
        return (
          <div className={estimate.isPlaceholderData ? 'stack refreshing' : 'stack'}>
            {failure}
            {children(analysis as DatedAnalysis)}
          </div>
        );
      }}
    </Loaded>
  );
}
