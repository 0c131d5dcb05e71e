import type { ReactNode } from 'react';
import type { Analysis } from '../api/types.js';
import { useProject } from '../app/current-project.js';
import { NoDefects } from '../overview/no-defects.js';
import { Card } from '../ui/card.js';
import { Loaded, Loading } from '../ui/states.js';
import { Notice } from '../ui/tone.js';
import { useEstimate } from './current-release.js';

/** The service analyses only histories with dates. */
export type DatedAnalysis = Analysis & { start: string; asOf: string };

/** Stands in for its children until the release has an estimate with defects in it. */
export function WithAnalysis({ children }: { children: (analysis: DatedAnalysis) => ReactNode }): ReactNode {
  const project = useProject();
  const estimate = useEstimate();
  return (
    <Loaded query={estimate}>
      {({ analysis, error, stale }) => {
        const failure = error && <Notice tone="bad">The latest estimate failed: {error}</Notice>;
        if (!analysis || (analysis.found === 0 && stale)) return failure || <Loading />;
        if (analysis.found === 0) {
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
