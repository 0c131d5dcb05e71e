import type { ReactNode } from 'react';
import type { ReleaseReadiness } from '../../api/types.js';
import { useProject } from '../../app/current-project.js';
import { formatDay } from '../../lib/dates.js';
import { amount, chance, range } from '../../lib/format.js';
import { readyRange, whyNoDate } from '../../overview/ready-date.js';
import { Figure, Figures } from '../../ui/figures.js';
import { daysText } from '../forecast-series.js';
import type { DatedAnalysis } from '../with-analysis.js';
import { EscapeFigures } from './escape-figures.js';

function ReadyFigure(readiness: ReleaseReadiness): ReactNode {
  const { verdict, timing } = readiness;
  if (verdict === 'ready') return <Figure label="Likely ready" value="Now" note="Every rule is met" />;
  if (!timing) return <Figure label="Likely ready" value={null} otherwise={whyNoDate(readiness).title} />;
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

function RemainingFigure({ forecast }: Pick<DatedAnalysis, 'forecast'>): ReactNode {
  const label = 'Defects remaining';
  if (!forecast) return <Figure label={label} value={null} note="Too few defects so far" />;
  const { remaining } = forecast;
  if (remaining) return <Figure label={label} value={amount(remaining.p50)} note={`90% range: ${range(remaining)}`} />;
  return <Figure label={label} value={null} note="Reports have not clearly slowed" />;
}

export function KeyFigures({
  analysis,
  readiness,
}: {
  analysis: DatedAnalysis;
  /** Null once the release has shipped. */
  readiness: ReleaseReadiness | null;
}): ReactNode {
  const { timeZone } = useProject();
  const { forecast, escapes, found, start } = analysis;
  const target = readiness?.timing?.target;
  const escapeFigures = escapes && <EscapeFigures escapes={escapes} />;
  return (
    <Figures>
      {!readiness && escapeFigures}
      <RemainingFigure forecast={forecast} />
      <Figure
        label={forecast ? `In the next ${daysText(forecast)}` : 'Expected soon'}
        value={forecast && amount(forecast.next.p50)}
        note={forecast && `90% range: ${range(forecast.next)}`}
      />
      {readiness && escapeFigures}
      {readiness && <ReadyFigure {...readiness} />}
      {target && <Figure label="Chance by target" value={chance(target.chance)} note={formatDay(target.date)} />}
      <Figure label="Found so far" value={amount(found)} note={found > 0 && `Since ${formatDay(start, timeZone)}`} />
    </Figures>
  );
}
