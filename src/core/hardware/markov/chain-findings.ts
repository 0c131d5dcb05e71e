import { sum } from '../../numerics/arithmetic.js';
import { duration, type Findings, mergeFindings, perUnit, type TimeUnit } from '../../reports/kind.js';
import { listNames } from '../../reports/format-value.js';
import type { ReportSeries } from '../../reports/report.js';
import type { Warning } from '../../warning.js';
import type { Chances } from '../chances.js';
import { amountOrZero } from '../../reports/quantities.js';
import type { NamedChain } from './chain-schema.js';
import { dot } from './chain.js';
import { type LongRun, longRun, meanTimeToFailure } from './long-run.js';
import { availabilityAt, availabilityIn, followMission, type Moment, reliabilityAt } from './mission.js';

export const timeFields = {
  missionTime: amountOrZero.optional().describe('The length of a mission. Without it there are only long-run figures.'),
  pointTime: amountOrZero.optional().describe('When the point availability is wanted. The mission time unless given.'),
};

export interface Times {
  missionTime?: number;
  pointTime?: number;
  timeUnit: TimeUnit;
}

export function chainFindings(chain: NamedChain, times: Times): Findings {
  const { missionTime, pointTime, timeUnit } = times;
  const steady = longRun(chain, chain.initial);
  return mergeFindings(
    longRunFindings(chain, steady, timeUnit),
    missionTime === undefined ? undefined : missionFindings(chain, steady.probabilities, missionTime, times),
    pointTime === undefined
      ? undefined
      : pointFindings(availabilityAt(chain, chain.initial, pointTime), pointTime, timeUnit),
  );
}

export function pointFindings({ works, fails }: Chances, time: number, unit: TimeUnit): Findings {
  return {
    results: { pointAvailability: works, pointUnavailability: fails },
    figures: [{ label: `Availability at ${duration(time, unit)}`, value: works }],
  };
}

/** The figures that every repairable system has. */
export function steadyFindings({ works, fails }: Chances, frequency: number, unit: TimeUnit): Findings {
  const [meanUpTime, meanDownTime] = [works / frequency, fails / frequency];
  const hasRates = frequency > 0;
  return {
    results: { availability: works, unavailability: fails, failureFrequency: frequency, meanUpTime, meanDownTime },
    figures: [
      { label: 'Steady availability', value: works },
      { label: 'Steady unavailability', value: fails },
      ...(hasRates
        ? [
            { label: 'Failure frequency', value: frequency, unit: perUnit(unit) },
            { label: 'Mean up time', value: meanUpTime, unit },
            { label: 'Mean down time', value: meanDownTime, unit },
          ]
        : []),
    ],
  };
}

function longRunFindings(chain: NamedChain, steady: LongRun, unit: TimeUnit): Findings {
  const { names, up, transitions, capacities } = chain;
  const { probabilities } = steady;
  const failures = transitions.filter(({ from, to }) => up[from] && !up[to]);
  const frequency = sum(failures.map(({ from, rate }) => probabilities[from] * rate));
  const mttf = meanTimeToFailure(chain, chain.initial);
  const capacity = capacities && dot(probabilities, capacities);
  return mergeFindings(steadyFindings(availabilityIn(chain, probabilities), frequency, unit), {
    results: {
      mttf,
      capacity,
      states: names.map((name, state) => ({ name, up: up[state], probability: probabilities[state] })),
    },
    figures: [
      { label: 'Mean time to first failure', value: mttf, unit },
      ...(capacity === undefined ? [] : [{ label: 'Mean capacity in the long run', value: capacity }]),
    ],
    tables: [
      {
        title: 'States in the long run',
        columns: ['State', 'Up', 'Probability'],
        rows: names.map((name, state) => [name, up[state], probabilities[state]]),
      },
    ],
    warnings: warningsOf(chain, steady, mttf, frequency),
    assumptions: ['Every rate is constant, so the time in each state is exponential.'],
  });
}

function warningsOf({ names }: NamedChain, steady: LongRun, mttf: number, frequency: number): Warning[] {
  const warnings: Warning[] = [];
  if (steady.unreachable.length > 0)
    warnings.push({
      code: 'unreachable-states',
      message: `No path leads from the start to ${listNames(steady.unreachable.map((state) => names[state]))}.`,
    });
  if (steady.closedClasses > 1)
    warnings.push({
      code: 'several-endings',
      message: `The chain can settle in ${steady.closedClasses} separate sets of states. The long-run figures average over them.`,
    });
  if (mttf === Infinity)
    warnings.push({
      code: 'infinite-mttf',
      message: 'There is no mean time to failure: failure can be avoided for ever, or the mean exceeds 1e308.',
    });
  else if (frequency === 0)
    warnings.push({
      code: 'no-repair-cycle',
      message: 'In the long run the system no longer fails and recovers, so it has no mean up or down time.',
    });
  return warnings;
}

function missionFindings(chain: NamedChain, steady: Float64Array, time: number, times: Times): Findings {
  const { timeUnit: unit, pointTime } = times;
  const { moments, meanAvailability, missionAvailability } = followMission(chain, chain.initial, steady, time);
  const end = moments[moments.length - 1];
  const unrepaired = { ...chain, transitions: chain.transitions.filter(({ repair }) => !repair) };
  const withoutRepair =
    unrepaired.transitions.length < chain.transitions.length
      ? reliabilityAt(unrepaired, steady, time).works
      : undefined;
  const { capacities } = chain;
  const line = (name: string, value: (moment: Moment) => number): ReportSeries => ({
    name,
    points: moments.map((moment) => [moment.time, value(moment)]),
  });
  const x = { label: `Time (${unit})` };
  const findings: Findings = {
    results: {
      reliability: end.reliability.works,
      unreliability: end.reliability.fails,
      meanAvailability: meanAvailability.works,
      meanUnavailability: meanAvailability.fails,
      missionAvailability,
      missionAvailabilityWithoutRepair: withoutRepair,
      capacityAtMissionEnd: capacities && dot(end.probabilities, capacities),
      statesAtMissionEnd: chain.names.map((name, state) => ({ name, probability: end.probabilities[state] })),
    },
    figures: [
      { label: `Reliability over ${duration(time, unit)}`, value: end.reliability.works },
      { label: 'Unreliability', value: end.reliability.fails },
      { label: 'Mean availability over the mission', value: meanAvailability.works },
      { label: 'Mission availability', value: missionAvailability },
      ...(withoutRepair === undefined ? [] : [{ label: 'Mission availability without repair', value: withoutRepair }]),
    ],
    charts: [
      {
        title: 'Availability and reliability',
        x,
        y: { label: 'Probability' },
        series: [
          line('Availability', (at) => at.availability.works),
          line('Reliability', (at) => at.reliability.works),
        ],
      },
      {
        title: 'Unavailability and unreliability',
        x,
        y: { label: 'Probability', scale: 'log' },
        series: [
          line('Unavailability', (at) => at.availability.fails),
          line('Unreliability', (at) => at.reliability.fails),
        ],
      },
    ],
    assumptions: [
      'Reliability is the chance of never being down from the initial state on; repairs go on while the system is up.',
      'Mission availability is the chance of being up at a random moment of the long run and staying up for the mission.',
    ],
  };
  return mergeFindings(findings, pointTime === undefined ? pointFindings(end.availability, time, unit) : undefined);
}
