import type { ReactNode } from 'react';
import type { ReleaseReadiness } from '../api/types.js';
import { useProject } from '../app/current-project.js';
import { formatDay, withPlainDates } from '../lib/dates.js';
import { verdictStatus } from '../ui/statuses.js';
import { ToneIcon } from '../ui/tone.js';

export function VerdictBanner({
  readiness,
  fitFailed,
}: {
  readiness: ReleaseReadiness;
  fitFailed?: boolean;
}): ReactNode {
  const { summary, doubts, warnings, asOf } = readiness;
  const { tone, label } = verdictStatus({ ...readiness, fitFailed });
  const { timeZone } = useProject();
  const caveats = [...doubts, ...warnings].filter(({ message }) => message !== summary);
  return (
    <section className={`verdict ${tone}`} role="status" aria-label="Verdict">
      <ToneIcon tone={tone} />
      <div className="stack">
        <div className="row spread">
          <h2>{label}</h2>
          {asOf && <span className="muted small">From the history up to {formatDay(asOf, timeZone)}</span>}
        </div>
        <p>{withPlainDates(summary)}</p>
        {caveats.length > 0 && (
          <ul>
            {caveats.map(({ message }) => (
              <li key={message}>{withPlainDates(message)}</li>
            ))}
          </ul>
        )}
      </div>
    </section>
  );
}
