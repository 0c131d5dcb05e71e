import { z } from 'zod';
import { nameField } from '../../reports/fields.js';
import { unitCount } from '../../reports/quantities.js';
import { identicalStandbyFields, MOST_LISTED_UNITS, standbyFields } from './standby.js';

type Output<Shape extends z.ZodRawShape> = z.output<z.ZodObject<Shape>>;

export type Structure =
  | string
  | { series: Structure[] }
  | { parallel: Structure[] }
  | { atLeast: number; of: Structure[]; voter?: string }
  | { copies: number; of: Structure; atLeast?: number; voter?: string }
  | ({ standby: Structure[] } & Output<typeof standbyFields>)
  | ({ standby: Structure } & Output<typeof identicalStandbyFields>)
  | { cutSets: string[][] }
  | { pathSets: string[][] };

const sets = z.array(z.array(nameField).min(1)).min(1);
const block: z.ZodType<Structure> = z.lazy(() => structureSchema);
const blocks = z.array(block).min(1);
const voter = nameField
  .optional()
  .describe('The component or subsystem that counts the votes; the group fails with it.');

export const structureSchema: z.ZodType<Structure> = z
  .union(
    [
      nameField.describe('A component or subsystem. A name used twice is the same physical part.'),
      z.strictObject({ series: blocks.describe('All are needed.') }),
      z.strictObject({ parallel: blocks.describe('One is enough.') }),
      z.strictObject({ atLeast: unitCount, of: blocks, voter }),
      z.strictObject({
        copies: unitCount.describe('How many independent copies there are of the block "of".'),
        of: block,
        atLeast: unitCount.optional().describe('How many copies are needed. All unless given.'),
        voter,
      }),
      z.strictObject({
        standby: blocks.max(MOST_LISTED_UNITS).describe('Units that take over in this order.'),
        ...standbyFields,
      }),
      z.strictObject({
        standby: block.describe('The unit, of which the spares are copies.'),
        ...identicalStandbyFields,
      }),
      z.strictObject({ cutSets: sets.describe('The system fails when all of any one set have failed.') }),
      z.strictObject({ pathSets: sets.describe('The system works while all of any one set work.') }),
    ],
    'must be a name (in quotes, if it is like 1.2), or a block: series, parallel, atLeast, copies, standby, cutSets or pathSets',
  )
  .meta({ id: 'Structure' });
