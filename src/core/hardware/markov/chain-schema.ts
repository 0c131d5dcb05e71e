import { z } from 'zod';
import { InputError } from '../../input-error.js';
import { nameField, probability } from '../../reports/fields.js';
import { amountOrZero, pathTo, wholeOf } from '../../reports/quantities.js';
import { certainly, type Chain } from './chain.js';

export const MOST_STATES = 1000;
const MOST_TRANSITIONS = 20_000;

const state = z.strictObject({
  name: nameField,
  up: z.boolean().describe('Whether the system works in this state.'),
  capacity: amountOrZero.optional().describe('Output in this state. Where others have one: 1 if up, else 0.'),
});

const transition = z.strictObject({
  from: nameField,
  to: nameField,
  rate: amountOrZero,
  repair: z.boolean().optional().describe('Marks a repair, to give the mission availability without repairs too.'),
});

export const chainFields = {
  initial: z
    .union([nameField, z.record(z.string(), probability)], 'must be a state, or a probability for each of some states')
    .optional()
    .describe('The state at time 0, or a probability for each. The first state unless given.'),
  states: z.array(state).min(1).max(MOST_STATES),
  transitions: z.array(transition).max(MOST_TRANSITIONS),
};

export interface NamedChain extends Chain {
  names: string[];
  initial: Float64Array;
  capacities?: Float64Array;
}

export function readChain(fields: z.output<z.ZodObject<typeof chainFields>>, path = ''): NamedChain {
  const { states, initial = states[0].name } = fields;
  const names = states.map(({ name }) => name);
  const numbers = new Map(names.map((name, number) => [name, number]));
  const twice = names.findIndex((name, number) => names.indexOf(name) < number);
  if (twice >= 0) throw InputError.at(pathTo(path, `states[${twice}].name`), `"${names[twice]}" is already a state`);

  const numberOf = (name: string, field: string): number => {
    const number = numbers.get(name);
    if (number === undefined) throw InputError.at(pathTo(path, field), `"${name}" is not among the states`);
    return number;
  };
  const transitions = fields.transitions.map(({ from, to, rate, repair }, index) => {
    const field = `transitions[${index}]`;
    if (from === to) throw InputError.at(pathTo(path, `${field}.to`), 'must differ from "from"');
    return { from: numberOf(from, `${field}.from`), to: numberOf(to, `${field}.to`), rate, repair };
  });
  const spread = (shares: Record<string, number>): Float64Array => {
    const whole = wholeOf(Object.values(shares), pathTo(path, 'initial'));
    const start = new Float64Array(names.length);
    for (const [name, share] of Object.entries(shares)) start[numberOf(name, `initial.${name}`)] = share / whole;
    return start;
  };
  return {
    names,
    up: states.map(({ up }) => up),
    transitions,
    initial: typeof initial === 'string' ? certainly(numberOf(initial, 'initial'), names.length) : spread(initial),
    capacities: states.some(({ capacity }) => capacity !== undefined)
      ? Float64Array.from(states, ({ capacity, up }) => capacity ?? Number(up))
      : undefined,
  };
}
