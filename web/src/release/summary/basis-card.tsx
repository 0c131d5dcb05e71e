import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { withQuery } from '../../api/paths.js';
import { withPlainDates } from '../../lib/dates.js';
import { Card } from '../../ui/card.js';
import { useRelease } from '../current-release.js';
import { daysText } from '../forecast-series.js';
import type { DatedAnalysis } from '../with-analysis.js';
import { WeightsTable } from './weights-table.js';

/** The warning that says where the fits start. */
export const FITS_START = 'strays-set-aside';

export function BasisCard({ analysis: { forecast, warnings } }: { analysis: DatedAnalysis }): ReactNode {
  const { path, asOf } = useRelease();
  if (!forecast?.basis) return null;
  const fitsStart = warnings.find(({ code }) => code === FITS_START);
  return (
    <Card
      title="What the forecast rests on"
      about={`For the next ${daysText(forecast)}.`}
      actions={
        <Link className="no-print" to={withQuery(`${path}/models`, { asOf })}>
          See every model
        </Link>
      }
    >
      <p>{forecast.basis.sentence}</p>
      {fitsStart && <p className="muted small">{withPlainDates(fitsStart.message)}</p>}
      <WeightsTable label="What the forecast rests on" basis={forecast.basis} />
    </Card>
  );
}
