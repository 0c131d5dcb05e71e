import { type Command, InvalidArgumentError, Option } from 'commander';
import { parseInput } from '../../core/input-error.js';
import { DATE_ORDERS } from '../../formats/dates/date-order.js';
import { FIELDS, readOptionsSchema, SEPARATORS, type ReadOptions } from '../../formats/tables/options.js';

export type ReadFlags = Omit<ReadOptions, 'mapping'> & { map?: ReadOptions['mapping'] };

export function withReadOptions(command: Command): Command {
  return command
    .option('--map <field=column>', 'the column for a field, such as createdAt=Logged; repeatable', addMapping)
    .option('--sheet <name>', 'the name or number of the xlsx sheet')
    .addOption(new Option('--date-order <order>', 'how to read a date such as 01/02/2026').choices(DATE_ORDERS))
    .option('--time-zone <zone>', 'the zone of times that name none, such as Europe/Warsaw')
    .option('--encoding <name>', 'the text encoding, such as windows-1251')
    .addOption(new Option('--separator <name>', 'what stands between cells').choices(Object.keys(SEPARATORS)))
    .addOption(new Option('--decimal <mark>', 'the decimal mark of numbers').choices(['point', 'comma']));
}

export function readOptionsOf(flags: ReadFlags): ReadOptions {
  return parseInput(readOptionsSchema, { ...flags, mapping: flags.map });
}

function addMapping(pair: string, earlier: ReadFlags['map']): ReadFlags['map'] {
  const field = FIELDS.find((name) => pair.startsWith(`${name}=`));
  if (!field) throw new InvalidArgumentError(`Write FIELD=COLUMN, where FIELD is one of ${FIELDS.join(', ')}.`);
  return { ...earlier, [field]: pair.slice(field.length + 1) };
}
