import { History } from 'lucide-react';
import type { ReactNode } from 'react';
import { withQuery } from '../api/paths.js';
import { formatDay, withPlainDates } from '../lib/dates.js';
import { LinkButton } from '../ui/button.js';
import { SHIPPED } from '../ui/statuses.js';
import { ToneIcon } from '../ui/tone.js';
import { useEstimate, useRelease } from './current-release.js';

/** Stands in for the verdict, which answers a question that is no longer open. */
export function ShippedBanner({ day }: { day: string }): ReactNode {
  const { path } = useRelease();
  const escapes = useEstimate().data?.analysis?.escapes;
  return (
    <section className={`verdict ${SHIPPED.tone}`} role="status" aria-label="Verdict">
      <ToneIcon tone={SHIPPED.tone} />
      <div className="stack">
        <div className="row spread">
          <h2>{SHIPPED.label}</h2>
          <LinkButton icon={History} to={withQuery(path, { asOf: day })}>
            See it as of ship day
          </LinkButton>
        </div>
        <p>{escapes?.shipped ? withPlainDates(escapes.sentence) : `It shipped on ${formatDay(day)}.`}</p>
      </div>
    </section>
  );
}
