import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { releasePath } from '../api/paths.js';
import type { OverviewRelease, Quantiles } from '../api/types.js';
import { formatDay, isRecent } from '../lib/dates.js';
import { amount, amountOrNone, chance, NONE, range } from '../lib/format.js';
import { verdictStatus } from '../ui/statuses.js';
import { Noted, Table, type Column } from '../ui/table.js';
import { Pill } from '../ui/tone.js';
import { readyRange } from './ready-date.js';
import { Sparkline } from './sparkline.js';

const DECIDED = { ship: 'Decided to ship', hold: 'On hold' };

function Count({ quantiles }: { quantiles?: Quantiles | null }): ReactNode {
  if (!quantiles) return <span className="muted">Too early to tell</span>;
  return (
    <Noted note={range(quantiles)}>
      <strong>{amount(quantiles.p50)}</strong>
    </Noted>
  );
}

function LikelyReady({ verdict, readyDate }: OverviewRelease): ReactNode {
  if (verdict === 'ready') return 'Now';
  if (!readyDate) return <span className="muted">Too early to tell</span>;
  if (!readyDate.p50) return <span className="muted">Not in sight</span>;
  return <Noted note={readyRange(readyDate)}>{formatDay(readyDate.p50)}</Noted>;
}

function planOf({ decision, targetDate, targetChance }: OverviewRelease): ReactNode {
  if (decision) return DECIDED[decision];
  if (!targetDate) return null;
  return (
    <>
      <div>Target {formatDay(targetDate)}</div>
      {targetChance !== null && <div>Chance by then: {chance(targetChance)}</div>}
    </>
  );
}

export function ReleaseTable({ project, releases }: { project: string; releases: OverviewRelease[] }): ReactNode {
  const columns: Column<OverviewRelease>[] = [
    {
      heading: 'Release',
      cell: (release) => (
        <Noted note={planOf(release)}>
          <Link className="name" to={releasePath(project, release.key)}>
            {release.name}
          </Link>
        </Noted>
      ),
    },
    {
      heading: 'Verdict',
      cell: (release) => (
        <Noted note={release.asOf && !isRecent(release.asOf) && `As of ${formatDay(release.asOf, 'UTC')}`}>
          <span title={release.summary}>
            <Pill {...verdictStatus(release)} />
          </span>
        </Noted>
      ),
    },
    { heading: 'Remaining', cell: ({ estimate }) => <Count quantiles={estimate?.remaining} /> },
    {
      heading: 'Next 90 days',
      cell: ({ estimate }) => <Count quantiles={estimate?.next} />,
    },
    { heading: 'Likely ready', cell: (release) => <LikelyReady {...release} /> },
    {
      heading: 'Open',
      kind: 'number',
      cell: ({ estimate }) => (
        <Noted note={estimate && `of ${amount(estimate.found)}`}>{amountOrNone(estimate?.open)}</Noted>
      ),
    },
    {
      heading: 'Found by week',
      cell: ({ estimate }) => (estimate?.found ? <Sparkline weekly={estimate.weekly} /> : NONE),
    },
  ];
  return <Table className="releases" label="Releases" rows={releases} columns={columns} keyOf={({ id }) => id} />;
}
