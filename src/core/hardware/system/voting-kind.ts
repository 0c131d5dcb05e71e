import { z } from 'zod';
import { InputError } from '../../input-error.js';
import { maximiseOnGrid } from '../../numerics/optimise.js';
import { findRoot } from '../../numerics/roots.js';
import { curve, linearGrid } from '../../reports/curves.js';
import { probability } from '../../reports/fields.js';
import { defineKind, documentSchema, type Findings, mergeFindings, type TimeUnit } from '../../reports/kind.js';
import { allOf, type Chances, repeated, working } from '../chances.js';
import { lifeDistribution, lifeSchema } from '../life.js';
import { amountOrZero } from '../../reports/quantities.js';
import type { Law } from './block.js';
import { kOfN } from './k-of-n.js';
import { differentiatedLaw, distributionLaw, fixedLaw, meanLife, timeToHazard } from './laws.js';
import { outputFindings, outputsSchema } from './vote-outputs.js';

const MOST_STAGES = 1000;
const EDGE = 1e-9;

const schema = documentSchema('voting', {
  channels: z.int().min(3).max(99).default(3),
  needed: z.int().min(2).optional().describe('How many channels must agree. A majority unless given.'),
  channel: z
    .union([z.strictObject({ reliability: probability }), lifeSchema], 'needs a reliability or a distribution')
    .optional(),
  missionTime: amountOrZero.optional().describe('For a channel with a life law.'),
  voterReliability: probability.default(1).describe('Over the mission.'),
  outputs: outputsSchema.optional(),
});

type Vote = (one: Chances) => Chances;

export const votingKind = defineKind({
  name: 'voting',
  title: 'Voting design',
  summary: 'Whether majority voting beats one channel, how good the voter must be, and into how many stages to split.',
  schema,
  compute(document) {
    const { channels, needed = Math.floor(channels / 2) + 1, channel, missionTime, outputs, timeUnit } = document;
    if (needed >= channels) throw InputError.at('needed', `must be fewer than the ${channels} channels`);
    if (outputs && outputs.length !== channels)
      throw InputError.at('outputs', `needs one for each of ${channels} channels`);
    const vote: Vote = (one) => kOfN(needed, channels, one);
    const voter = working(document.voterReliability);
    const law =
      channel &&
      ('reliability' in channel
        ? fixedLaw(working(channel.reliability))
        : distributionLaw(lifeDistribution(channel, 'channel')));
    const time = law?.timeless ? 0 : missionTime;
    const breakEven = findRoot((one) => vote(working(one)).works - one, EDGE, 1 - EDGE);
    return mergeFindings(
      law && time !== undefined ? designFindings(vote, law.at(time), voter) : undefined,
      limitFindings(vote, voter, breakEven, `${needed} of ${channels}`),
      law && !law.timeless ? lifeFindings(vote, law, breakEven, timeUnit) : undefined,
      outputs && outputFindings(outputs, needed),
    );
  },
});

function designFindings(vote: Vote, channel: Chances, voter: Chances): Findings {
  const inStages = (stages: number): Chances => repeated(allOf(vote(repeated(channel, 1 / stages)), voter), stages);
  const counts = Array.from({ length: MOST_STAGES }, (_, index) => index + 1);
  const failures = counts.map((stages) => inStages(stages).fails);
  const bestStages = failures.indexOf(Math.min(...failures)) + 1;
  const [voted, best] = [inStages(1), inStages(bestStages)];
  const replicatedVoterReliability = allOf(vote(channel), vote(voter)).works;
  const message = `Every further stage still helps at ${MOST_STAGES}, where the search ends. Is voterReliability realistic?`;
  return {
    results: {
      reliability: voted.works,
      unreliability: voted.fails,
      channelReliability: channel.works,
      beatsOneChannel: voted.fails < channel.fails,
      replicatedVoterReliability,
      bestStages,
      bestReliability: best.works,
    },
    figures: [
      { label: 'Reliability with one voter', value: voted.works },
      { label: 'Reliability of one channel', value: channel.works },
      { label: 'Reliability with replicated voters', value: replicatedVoterReliability },
      { label: 'Best number of voted stages', value: bestStages },
      { label: 'Reliability with that many', value: best.works },
    ],
    warnings: bestStages === MOST_STAGES ? [{ code: 'no-best-stages', message }] : [],
    charts: [
      {
        title: 'Splitting the channel into voted stages',
        x: { label: 'Stages' },
        y: { label: 'Unreliability', scale: 'log' },
        series: [
          curve('Unreliability', counts.slice(0, Math.max(10, 3 * bestStages)), (stages) => failures[stages - 1]),
        ],
      },
    ],
  };
}

function limitFindings(vote: Vote, voter: Chances, breakEven: number, name: string): Findings {
  const voted = (one: number): number => vote(working(one)).works;
  const leastVoterReliability = 1 / maximiseOnGrid((one) => voted(one) / one, linearGrid(breakEven, 1)).value;
  const leastReplicatedVoterReliability = findRoot((one) => voted(one) - leastVoterReliability, 0, 1);
  const grid = linearGrid(0, 1);
  return {
    results: { breakEvenReliability: breakEven, leastVoterReliability, leastReplicatedVoterReliability },
    figures: [
      { label: 'Channel reliability below which voting harms', value: breakEven },
      { label: 'Poorest single voter that can help', value: leastVoterReliability },
      { label: 'Poorest replicated voters that can help', value: leastReplicatedVoterReliability },
    ],
    charts: [
      {
        title: 'Voting against one channel',
        x: { label: 'Channel reliability' },
        y: { label: 'Reliability' },
        series: [curve(name, grid, (one) => voted(one) * voter.works), curve('One channel', grid, (one) => one)],
      },
    ],
    assumptions: [
      'Channels are identical and fail independently, and none is repaired.',
      'The break-even point and the mean life are those with a perfect voter.',
    ],
  };
}

function lifeFindings(vote: Vote, channel: Law, breakEven: number, unit: TimeUnit): Findings {
  const mttf = meanLife(differentiatedLaw((time) => vote(channel.at(time))));
  const channelMttf = meanLife(channel);
  const breakEvenTime = timeToHazard(channel, -Math.log(breakEven));
  return {
    results: { mttf, channelMttf, breakEvenTime },
    figures: [
      { label: 'Mean time to failure', value: mttf, unit },
      { label: 'Mean life of one channel', value: channelMttf, unit },
      { label: 'Voting helps for', value: breakEvenTime, unit },
    ],
  };
}
