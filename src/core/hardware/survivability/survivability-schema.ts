import { z } from 'zod';
import { InputError } from '../../input-error.js';
import { label, nameField, probability } from '../../reports/fields.js';
import { documentSchema } from '../../reports/kind.js';
import { amountOrZero, oneOf } from '../../reports/quantities.js';
import type { Network } from './network.js';

const MOST_LINKS = 1000;
const MOST_LAYOUTS = 10;

const link = z.union(
  [
    z.tuple([nameField, nameField]),
    z.strictObject({ from: nameField, to: nameField, lossProbability: probability.optional() }),
  ],
  'must be a pair of nodes such as [hub, north]',
);
const links = z.array(link).min(1).max(MOST_LINKS);
const cutCount = z.int().min(0).max(MOST_LINKS);

export const survivabilitySchema = documentSchema('survivability', {
  source: nameField.describe('The node that the others must stay connected to.'),
  values: z
    .record(label, amountOrZero)
    .optional()
    .describe('What each node is worth. Without it, all but the source are worth 1.'),
  links: links.optional().describe('Two-way links between nodes. A pair listed twice is two links.'),
  layouts: z.record(label, links).optional().describe('In place of links: several sets of them to compare, by name.'),
  cuts: z
    .union([z.array(cutCount).max(20), z.array(z.strictObject({ links: cutCount, probability })).max(20)])
    .default([1])
    .describe('The numbers of links cut, each with its probability if that is known.'),
  linkLossProbability: probability.optional().describe('Adds the case in which each link is lost independently.'),
});

export type Survivability = z.output<typeof survivabilitySchema>;

export interface Layout extends Network {
  name: string;
  path: string;
}

export function readLayouts(document: Survivability): Layout[] {
  oneOf<string, unknown>({ links: document.links, layouts: document.layouts });
  const given = document.links
    ? [{ name: 'network', path: 'links', links: document.links }]
    : Object.entries(document.layouts ?? {}).map(([name, own]) => ({ name, path: `layouts.${name}`, links: own }));
  if (given.length === 0 || given.length > MOST_LAYOUTS)
    throw InputError.at('layouts', `needs from 1 to ${MOST_LAYOUTS} layouts`);

  const layouts = given.map((layout) => ({
    ...layout,
    links: layout.links.map((one) => (Array.isArray(one) ? { from: one[0], to: one[1] } : one)),
  }));
  // Every layout answers for the same nodes, or their losses could not be compared.
  const linked = new Set(layouts.flatMap((layout) => layout.links.flatMap(({ from, to }) => [from, to])));
  if (!linked.has(document.source)) throw InputError.at('source', `no link touches "${document.source}"`);
  const stray = Object.keys(document.values ?? {}).find((name) => !linked.has(name));
  if (stray !== undefined) throw InputError.at(`values.${stray}`, 'no link touches this node');
  const names = [...new Set([document.source, ...linked])];
  const numbers = new Map(names.map((name, number) => [name, number]));
  const worth = document.values && new Map(Object.entries(document.values));
  const values = names.map((name, number) => (worth ? (worth.get(name) ?? 0) : Number(number > 0)));
  if (!values.slice(1).some(Boolean))
    throw InputError.at('values', 'some node other than the source must be worth more than 0');

  return layouts.map(({ name, path, links: own }) => ({
    name,
    path,
    names,
    values,
    links: own.map((one, index) => {
      if (one.from === one.to) throw InputError.at(`${path}[${index}]`, 'must join two different nodes');
      return { ...one, from: numbers.get(one.from) ?? 0, to: numbers.get(one.to) ?? 0 };
    }),
  }));
}
