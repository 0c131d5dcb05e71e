import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Escapes } from '../../api/types.js';
import { withPlainDates } from '../../lib/dates.js';
import { plural } from '../../lib/format.js';
import { Card } from '../../ui/card.js';
import { useRelease } from '../current-release.js';

export function EscapesCard({ escapes }: { escapes: Escapes }): ReactNode {
  const { path, releaseDate } = useRelease();
  const { sentence, basis, earlierReleases, shipped } = escapes;
  const setDate = (
    <Link className="no-print" to={`${path}/settings`}>
      Set the release date
    </Link>
  );
  return (
    <Card title="Escapes: the reports after shipping" actions={!releaseDate && setDate}>
      <p>{withPlainDates(sentence)}</p>
      <p>
        {basis.sentence}{' '}
        {earlierReleases === 0
          ? 'There is no earlier release to go by.'
          : `It ${shipped ? 'had' : 'has'} ${plural(earlierReleases, 'earlier release')} to go by.`}
      </p>
      <p className="muted small">
        This predicts what will be reported. It does not show that more testing would lower it.
      </p>
    </Card>
  );
}
