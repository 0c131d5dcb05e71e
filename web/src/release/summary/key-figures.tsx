import type { ReactNode } from 'react';
import type { ReleaseReadiness } from '../../api/types.js';
import { useProject } from '../../app/current-project.js';
import { formatDay } from '../../lib/dates.js';
import { amount, chance, plural, range } from '../../lib/format.js';
import { readyRange } from '../../overview/ready-date.js';
import { Figure, Figures } from '../../ui/figures.js';
import type { DatedAnalysis } from '../with-analysis.js';

function ReadyFigure({ verdict, timing }: ReleaseReadiness): ReactNode {
  if (verdict === 'ready') return <Figure label="Likely ready" value="Now" note="Every rule is met" />;
  if (!timing) return <Figure label="Likely ready" value={null} />;
  const { readyDate } = timing;
  const note = readyDate.p50 ? readyRange(readyDate) : 'Not within two years';
  return (
    <Figure
      label="Likely ready"
      value={readyDate.p50 && formatDay(readyDate.p50)}
      otherwise="Not in sight"
      note={note}
    />
  );
}

export function KeyFigures({
  analysis,
  readiness,
}: {
  analysis: DatedAnalysis;
  readiness: ReleaseReadiness;
}): ReactNode {
  const { timeZone } = useProject();
  const { forecast, found, start } = analysis;
  const remaining = forecast?.remaining;
  const target = readiness.timing?.target;
  return (
    <Figures>
      <Figure
        label="Defects remaining"
        value={remaining ? amount(remaining.p50) : null}
        note={
          remaining
            ? `90% range: ${range(remaining)}`
            : forecast
              ? 'Reports have not clearly slowed'
              : 'Too few defects so far'
        }
      />
      <Figure
        label={forecast ? `In the next ${plural(forecast.horizon, 'day')}` : 'Expected soon'}
        value={forecast && amount(forecast.next.p50)}
        note={forecast && `90% range: ${range(forecast.next)}`}
      />
      <ReadyFigure {...readiness} />
      {target && <Figure label="Chance by the target" value={chance(target.chance)} note={formatDay(target.date)} />}
      <Figure label="Found so far" value={amount(found)} note={`Since ${formatDay(start, timeZone)}`} />
    </Figures>
  );
}
