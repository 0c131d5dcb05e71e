import type { ReactNode } from 'react';
import type { Activity } from '../../api/types.js';
import { amount, plural } from '../../lib/format.js';
import { useUrlState } from '../../lib/hooks.js';
import { Card } from '../../ui/card.js';
import { choicesOf, Select } from '../../ui/fields.js';
import { Figure, Figures } from '../../ui/figures.js';
import { Loaded, Warnings } from '../../ui/states.js';
import { CsvButton } from '../csv-button.js';
import { useReleasePart } from '../current-release.js';
import { WithAnalysis } from '../with-analysis.js';
import { BreakdownCard } from './breakdown-card.js';
import { RATING_NAMES, ratingsIn, totalOf } from './ratings.js';
import { BacklogChart, FoundAndFixedChart } from './weekly-charts.js';

const YEAR_DAYS = 365;

function inDays(days: number): string {
  if (days < 1) return 'Under a day';
  return days < 2 * YEAR_DAYS ? plural(Math.round(days), 'day') : plural(Math.round(days / YEAR_DAYS), 'year');
}

function FixingFigures({ fixing: { open, fixed, pace, daysToFix, daysToClear } }: Activity): ReactNode {
  const inPeriod = (perDay: number): string => amount(Math.round(perDay * pace.days));
  return (
    <Figures>
      <Figure label="Open" value={amount(open)} note={`${amount(fixed)} closed`} />
      <Figure
        label={`Found in the last ${plural(Math.round(pace.days), 'day')}`}
        value={inPeriod(pace.foundPerDay)}
        note={`${inPeriod(pace.fixedPerDay)} fixed`}
      />
      <Figure
        label="Typical time to fix"
        value={daysToFix.p50 === null ? null : inDays(daysToFix.p50)}
        note={daysToFix.p75 !== null && `Three in four: ${inDays(daysToFix.p75).toLowerCase()}`}
      />
      <Figure
        label="Time to clear the backlog"
        value={open === 0 || daysToClear === null ? null : inDays(daysToClear)}
        otherwise={open === 0 ? 'It is clear' : 'Not shrinking'}
        note={open > 0 && 'At the recent pace'}
      />
    </Figures>
  );
}

function ActivityCards(): ReactNode {
  const [component, setComponent] = useUrlState('component');
  return (
    <Loaded query={useReleasePart<Activity>('activity', { component })}>
      {(activity) => {
        const { weeks, found, open, components, fixing } = activity;
        const rows = weeks.map((week) => ({
          week: new Date(week.start),
          found: totalOf(week.found),
          fixed: totalOf(week.fixed),
          open: totalOf(week.open),
        }));
        const severities = ratingsIn(found).map((rating) => ({
          name: RATING_NAMES[rating],
          found: found[rating],
          open: open[rating],
        }));
        return (
          <>
            {components.length > 0 && (
              <div className={component ? 'row' : 'row no-print'}>
                <Select
                  aria-label="Component"
                  choices={[['', 'Every component'], ...choicesOf(components.map(({ name }) => name))]}
                  value={component}
                  onChoose={setComponent}
                />
              </div>
            )}
            <FixingFigures {...activity} />
            <Warnings warnings={fixing.warnings} />
            <Card title="Found and fixed, by week" actions={<CsvButton name="weeks" rows={rows} />}>
              <FoundAndFixedChart {...activity} />
            </Card>
            <Card title="Open backlog">
              <BacklogChart {...activity} />
            </Card>
            <div className="columns">
              <BreakdownCard by="Severity" groups={severities} />
              <BreakdownCard by="Component" groups={components} />
            </div>
          </>
        );
      }}
    </Loaded>
  );
}

export function ActivityTab(): ReactNode {
  return <WithAnalysis>{() => <ActivityCards />}</WithAnalysis>;
}
