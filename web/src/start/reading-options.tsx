import type { ReactNode } from 'react';
import type { FileField, Layout, ReadOptions } from '../api/types.js';
import { timeZones, today } from '../lib/dates.js';
import { choicesOf, Field, Input, Select, type Choice } from '../ui/fields.js';

export type ImportOptions = ReadOptions & { asOf?: string };

const FIELDS: [FileField, string][] = [
  ['createdAt', 'Date reported'],
  ['key', 'Key'],
  ['title', 'Title'],
  ['type', 'Type'],
  ['labels', 'Labels'],
  ['severity', 'Severity'],
  ['priority', 'Priority'],
  ['status', 'Status'],
  ['statusCategory', 'Status category'],
  ['resolution', 'Resolution'],
  ['resolvedAt', 'Date resolved'],
  ['canceledAt', 'Date canceled'],
  ['updatedAt', 'Date updated'],
  ['affectedVersions', 'Affected versions'],
  ['fixVersions', 'Fix versions'],
  ['components', 'Components'],
  ['url', 'Link'],
  ['externalId', 'Tracker id'],
];

const DATE_ORDERS: Record<NonNullable<ReadOptions['dateOrder']>, string> = {
  'day-first': 'Day first: 31/01/2026',
  'month-first': 'Month first: 01/31/2026',
  'year-first': 'Year first: 26/01/31',
};

interface Props {
  options: ImportOptions;
  onChange: (options: ImportOptions) => void;
  /** Missing while the file is refused. */
  layout?: Layout;
  /** Left out for a file of versions, which has no columns to choose and no end of its history. */
  columns?: string[];
  timeZone: string;
}

export function ReadingOptions({ options, onChange, layout, columns, timeZone }: Props): ReactNode {
  const set = (change: Record<string, unknown>): void => onChange({ ...options, ...change });
  const choose = (
    label: string,
    name: Exclude<keyof ReadOptions, 'mapping'>,
    choices: Choice[],
    detected?: string | null,
  ): ReactNode => (
    <Field label={label}>
      <Select
        choices={[['', detected ? `Automatic (${detected})` : 'Automatic'], ...choices]}
        value={options[name] ?? ''}
        onChoose={(value) => set({ [name]: value })}
      />
    </Field>
  );
  const columnChoices: Choice[] = [
    ['', layout ? 'Not used' : 'Choose a column'],
    ...choicesOf([...new Set(columns)].filter(Boolean)),
  ];
  return (
    <>
      <div className="fields">
        {choose('Order of dates', 'dateOrder', Object.entries(DATE_ORDERS), layout?.dateOrder)}
        {choose('Time zone', 'timeZone', choicesOf(timeZones(timeZone)), timeZone)}
        {layout && layout.sheets.length > 1 && choose('Sheet', 'sheet', choicesOf(layout.sheets), layout.sheet)}
        {(!layout || layout.separator) &&
          choose('Separator', 'separator', choicesOf(['comma', 'semicolon', 'tab', 'pipe']), layout?.separator)}
        {!layout && (
          <Input
            label="Sheet"
            placeholder="Name or number"
            value={options.sheet ?? ''}
            onChange={({ target }) => set({ sheet: target.value })}
          />
        )}
        {layout?.format !== 'xlsx' && (
          <Input
            label="Encoding"
            placeholder={layout?.encoding ?? 'Automatic'}
            value={options.encoding ?? ''}
            onChange={({ target }) => set({ encoding: target.value })}
          />
        )}
        {columns && (
          <Input
            label="Complete until"
            type="date"
            max={today(timeZone)}
            hint="The day of the export, so that quiet days at its end count."
            value={options.asOf ?? ''}
            onChange={({ target }) => set({ asOf: target.value })}
          />
        )}
      </div>
      {!!columns?.length && (
        <>
          <h3>Columns</h3>
          <div className="fields">
            {FIELDS.map(([field, label]) => (
              <Field key={field} label={label}>
                <Select
                  choices={columnChoices}
                  value={options.mapping?.[field] ?? layout?.mapping[field] ?? ''}
                  onChoose={(column) => set({ mapping: { ...options.mapping, [field]: column } })}
                />
              </Field>
            ))}
          </div>
        </>
      )}
    </>
  );
}
