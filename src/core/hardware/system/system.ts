import { z } from 'zod';
import { label } from '../../reports/fields.js';
import { listNames } from '../../reports/format-value.js';
import { type Findings, mergeFindings } from '../../reports/kind.js';
import type { ReleaseReference } from '../../reports/release.js';
import type { Chances } from '../chances.js';
import { amountOrZero, pathTo } from '../../reports/quantities.js';
import type { Part } from './block.js';
import { componentSchema, readComponents } from './components.js';
import { atTime, Model, type PartChances } from './model.js';
import { releaseFindings, type Setting } from './release-part.js';
import { resolveStructure } from './resolve-structure.js';
import { structureSchema } from './structure-schema.js';

export const layoutFields = {
  subsystems: z.record(label, structureSchema).optional().describe('Named blocks, for use in the structure.'),
  structure: structureSchema,
};

export const systemFields = {
  missionTime: amountOrZero.optional().describe('How long the system must work. Fixed chances need none.'),
  components: z.record(label, componentSchema).describe('The parts, by name.'),
  ...layoutFields,
};

export type System = z.output<z.ZodObject<typeof systemFields>>;

export function releasesInSystem({ components }: System, path = ''): ReleaseReference[] {
  return Object.entries(components).flatMap(([name, component]) =>
    'release' in component
      ? [{ project: component.project, release: component.release, path: pathTo(path, `components.${name}`) }]
      : [],
  );
}

/** The model of a system, and what the reader should know of how it was read. */
export function readSystem(system: System, setting: Setting, path = ''): { model: Model; notes: Findings } {
  const { parts, releases } = readComponents(system.components, setting, pathTo(path, 'components'));
  const { root, warnings } = resolveStructure(system, parts, path);
  const model = new Model(root);
  const timeless = model.parts.filter(({ law }) => law.timeless).map(({ name }) => name);
  const assumptions = [
    'Parts fail independently, and a name used twice is the same physical part. Nothing is repaired unless a group says so.',
  ];
  if (timeless.length > 0 && timeless.length < model.parts.length)
    assumptions.push(
      `A fixed chance holds at every time, in the curves and the mean life too: ${listNames(timeless)}.`,
    );
  return {
    model,
    notes: mergeFindings({ results: {}, warnings, assumptions }, releaseFindings(releases, setting.timeUnit)),
  };
}

/** The chances of the parts at one time, each worked out once. */
export function chancesAt(time: number): PartChances {
  const known = new Map<Part, Chances>();
  return (part) => {
    const chances = known.get(part) ?? atTime(time)(part);
    known.set(part, chances);
    return chances;
  };
}
