import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { releasePath } from '../api/paths.js';
import type { OverviewRelease, Quantiles } from '../api/types.js';
import { formatDay, isRecent } from '../lib/dates.js';
import { amount, amountOrNone, chance, NONE, plural, range } from '../lib/format.js';
import { shipDayOf } from '../release/shipping.js';
import { SHIPPED, verdictStatus } from '../ui/statuses.js';
import { Noted, Table, type Column } from '../ui/table.js';
import { Pill } from '../ui/tone.js';
import { readyRange } from './ready-date.js';
import { Sparkline } from './sparkline.js';

const DECIDED = { ship: 'Decided to ship', hold: 'On hold' };

function Count({
  quantiles,
  otherwise = 'Too early to tell',
}: {
  quantiles?: Quantiles | null;
  otherwise?: string;
}): ReactNode {
  if (!quantiles) return <span className="muted">{otherwise}</span>;
  return (
    <Noted note={quantiles.p05 < quantiles.p95 && range(quantiles)}>
      <strong>{amount(quantiles.p50)}</strong>
    </Noted>
  );
}

function LikelyReady({ verdict, readyDate }: OverviewRelease): ReactNode {
  if (verdict === 'ready') return 'Now';
  if (!readyDate) return <span className="muted">No date yet</span>;
  if (!readyDate.p50) return <span className="muted">Not in sight</span>;
  return <Noted note={readyRange(readyDate)}>{formatDay(readyDate.p50)}</Noted>;
}

function planOf({ decision, releaseDate, targetDate, targetChance }: OverviewRelease): ReactNode {
  if (decision) return DECIDED[decision];
  if (!targetDate) return releaseDate && `Planned for ${formatDay(releaseDate)}`;
  return (
    <>
      <div>Target {formatDay(targetDate)}</div>
      {targetChance !== null && <div>Chance by then: {chance(targetChance)}</div>}
    </>
  );
}

function Arrived({ escapes }: OverviewRelease): ReactNode {
  if (escapes?.arrived == null) return NONE;
  const { arrived, days, observedDays } = escapes;
  const observed = Math.floor(observedDays ?? 0);
  return (
    <Noted note={observed < days ? `in ${amount(observed)} of ${plural(days, 'day')}` : `in ${plural(days, 'day')}`}>
      <strong>{amount(arrived)}</strong>
    </Noted>
  );
}

type ReleaseColumn = Column<OverviewRelease>;

const VERDICT: ReleaseColumn = {
  heading: 'Verdict',
  cell: (release) => (
    <Noted note={release.asOf && !isRecent(release.asOf) && `As of ${formatDay(release.asOf, 'UTC')}`}>
      <span title={release.summary}>
        <Pill {...verdictStatus(release)} />
      </span>
    </Noted>
  ),
};
const STATE: ReleaseColumn = {
  heading: 'State',
  cell: ({ releaseDate }) => (
    <Noted note={releaseDate && formatDay(releaseDate)}>
      <Pill {...SHIPPED} />
    </Noted>
  ),
};
const REMAINING: ReleaseColumn = {
  heading: 'Remaining',
  cell: ({ estimate }) => <Count quantiles={estimate?.remaining} />,
};
const NEXT: ReleaseColumn = { heading: 'Next 90 days', cell: ({ estimate }) => <Count quantiles={estimate?.next} /> };
const ESCAPES: ReleaseColumn = {
  heading: 'Escapes',
  cell: ({ escapes }) => <Count quantiles={escapes?.forecast} otherwise={NONE} />,
};
const ARRIVED: ReleaseColumn = { heading: 'Escapes arrived', cell: (release) => <Arrived {...release} /> };
const READY: ReleaseColumn = { heading: 'Likely ready', cell: (release) => <LikelyReady {...release} /> };
const OPEN: ReleaseColumn = {
  heading: 'Open',
  kind: 'number',
  cell: ({ estimate }) => (
    <Noted note={estimate && `of ${amount(estimate.found)}`}>{amountOrNone(estimate?.open)}</Noted>
  ),
};
const WEEKLY: ReleaseColumn = {
  heading: 'Found by week',
  cell: ({ estimate }) => (estimate?.found ? <Sparkline weekly={estimate.weekly} /> : NONE),
};

/** A table of the releases that await a verdict, and one of those that have shipped, the latest first. */
export function ReleaseTable({ project, releases }: { project: string; releases: OverviewRelease[] }): ReactNode {
  const name: ReleaseColumn = {
    heading: 'Release',
    cell: (release) => (
      <Noted note={!shipDayOf(release) && planOf(release)}>
        <Link className="name" to={releasePath(project, release.key)}>
          {release.name}
        </Link>
      </Noted>
    ),
  };
  const planned = releases.filter((release) => !shipDayOf(release));
  const shipped = releases
    .filter((release) => shipDayOf(release))
    .sort((one, other) => (other.releaseDate ?? '').localeCompare(one.releaseDate ?? ''));
  const escapes = planned.some((release) => release.escapes) ? [ESCAPES] : [];
  const tables = [
    { label: 'Releases', rows: planned, columns: [name, VERDICT, REMAINING, NEXT, ...escapes, READY, OPEN, WEEKLY] },
    {
      label: 'Shipped releases',
      rows: shipped,
      columns: [name, STATE, { ...ESCAPES, heading: 'Escapes forecast' }, ARRIVED, NEXT, OPEN, WEEKLY],
    },
  ];
  return tables
    .filter(({ rows }) => rows.length > 0)
    .map((table) => <Table key={table.label} className="releases" {...table} keyOf={({ id }) => id} />);
}
