import type { ReactNode } from 'react';
import type { Escapes } from '../../api/types.js';
import { amount, plural, range } from '../../lib/format.js';
import { Figure } from '../../ui/figures.js';

/** The forecast of escapes and, from the day after shipping, what has arrived. */
export function EscapeFigures({ escapes }: { escapes: Escapes }): ReactNode {
  const { days, forecast, arrived, observedDays, forecastSoFar } = escapes;
  const observed = Math.floor(observedDays ?? 0);
  return (
    <>
      <Figure
        label={observed > 0 ? 'Escapes forecast' : 'Escapes'}
        value={amount(forecast.p50)}
        note={
          <>
            <div>90% range: {range(forecast)}</div>
            <div>In its first {plural(days, 'day')}</div>
          </>
        }
      />
      {observed > 0 && arrived !== null && (
        <Figure
          label="Escapes arrived"
          value={amount(arrived)}
          note={
            observed < days && forecastSoFar
              ? `In ${plural(observed, 'day')}, for which ${range(forecastSoFar)} were expected`
              : `In those ${plural(days, 'day')}`
          }
        />
      )}
    </>
  );
}
