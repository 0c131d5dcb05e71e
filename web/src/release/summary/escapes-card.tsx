import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Escapes } from '../../api/types.js';
import { withPlainDates } from '../../lib/dates.js';
import { plural } from '../../lib/format.js';
import { Card } from '../../ui/card.js';
import { useRelease } from '../current-release.js';
import { WeightsTable } from './weights-table.js';

export function EscapesCard({ escapes }: { escapes: Escapes }): ReactNode {
  const { path, releaseDate, campaign, shippedOn } = useRelease();
  const { days, sentence, basis, earlierReleases, shipped } = escapes;
  const setDate = (
    <Link className="no-print" to={`${path}/settings`}>
      Set the release date
    </Link>
  );
  return (
    <Card
      title="Escapes"
      about={`The reports in the first ${plural(days, 'day')} after shipping${shipped ? ', as forecast that day' : ''}.`}
      actions={!releaseDate && setDate}
    >
      {/* The banner of a shipped release has this sentence. */}
      {!shippedOn && <p>{withPlainDates(sentence)}</p>}
      <p>
        {basis.sentence}{' '}
        {earlierReleases === 0
          ? 'There is no earlier release to go by.'
          : `It ${shipped ? 'had' : 'has'} ${plural(earlierReleases, 'other release')} to go by.`}
      </p>
      <p className="muted small">
        This predicts what will be reported. It does not show that more testing would lower it.
        {campaign &&
          basis.earlierReleases > 0 &&
          ' Users find what testers do not, so escapes can exceed what remains.'}
      </p>
      <WeightsTable label="What the escapes rest on" basis={basis} />
    </Card>
  );
}
