import type { ReactNode } from 'react';
import type { Decision } from '../../api/types.js';
import { formatInstant } from '../../lib/dates.js';
import { DECISION_NAMES, verdictStatus } from '../../ui/statuses.js';
import { Pill } from '../../ui/tone.js';

export function DecisionSummary({
  decision: { decision, decidedBy, decidedAt, verdict, reason },
}: {
  decision: Decision;
}): ReactNode {
  return (
    <>
      <div className="row spread">
        <p>
          <strong>{DECISION_NAMES[decision]}</strong>{' '}
          <span className="muted">
            decided by {decidedBy} on {formatInstant(decidedAt)}
          </span>
        </p>
        <p className="row muted">
          Faultcast said <Pill {...verdictStatus({ verdict })} />
        </p>
      </div>
      <p className="prose">{reason}</p>
    </>
  );
}
