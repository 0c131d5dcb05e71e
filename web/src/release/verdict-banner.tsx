import type { ReactNode } from 'react';
import type { ReleaseReadiness } from '../api/types.js';
import { verdictStatus } from '../ui/statuses.js';
import { ToneIcon } from '../ui/tone.js';

export function VerdictBanner({
  readiness,
  fitFailed,
}: {
  readiness: ReleaseReadiness;
  fitFailed?: boolean;
}): ReactNode {
  const { summary, doubts, warnings, timing, verdict } = readiness;
  const { tone, label } = verdictStatus({ ...readiness, fitFailed });
  const caveats = [...doubts, ...warnings].filter(({ message }) => message !== summary);
  return (
    <section className={`verdict ${tone}`} role="status" aria-label="Verdict">
      <ToneIcon tone={tone} />
      <div className="stack">
        <h2>{label}</h2>
        <p>
          {summary} {verdict !== 'ready' && tone !== 'busy' && timing?.sentence}
        </p>
        {caveats.length > 0 && (
          <ul>
            {caveats.map(({ message }) => (
              <li key={message}>{message}</li>
            ))}
          </ul>
        )}
      </div>
    </section>
  );
}
