import type { ComponentProps, ReactNode } from 'react';
import type { Severity } from '../api/types.js';
import { orWorse, SEVERITIES } from '../lib/severities.js';

export function Field({ label, hint, children }: { label: string; hint?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className="field">
      <label>
        <span className="field-name">{label}</span>
        {children}
      </label>
      {hint && <p className="muted small">{hint}</p>}
    </div>
  );
}

export function Input({
  label,
  hint,
  ...input
}: { label: string; hint?: ReactNode } & ComponentProps<'input'>): ReactNode {
  return (
    <Field label={label} hint={hint}>
      <input {...input} />
    </Field>
  );
}

export function Check({ label, ...input }: { label: ReactNode } & ComponentProps<'input'>): ReactNode {
  return (
    <label className="check">
      <input type="checkbox" {...input} />
      {label}
    </label>
  );
}

export type Choice = [value: string, label: string];

interface SelectProps extends ComponentProps<'select'> {
  choices: Choice[];
  onChoose?: (value: string) => void;
}

export function Select({ choices, onChoose, ...select }: SelectProps): ReactNode {
  return (
    <select onChange={({ target }) => onChoose?.(target.value)} {...select}>
      {choices.map(([value, label], index) => (
        <option key={index} value={value}>
          {label}
        </option>
      ))}
    </select>
  );
}

export const choicesOf = (values: string[]): Choice[] => values.map((value) => [value, value]);

export function SeveritySelect({
  value,
  onChoose,
}: {
  value?: string;
  onChoose: (severity?: Severity) => void;
}): ReactNode {
  const choices: Choice[] = [['', 'Any severity'], ...SEVERITIES.map((each): Choice => [each, orWorse(each)])];
  const choose = (chosen: string): void => onChoose(SEVERITIES.find((each) => each === chosen));
  return <Select aria-label="Severity" choices={choices} value={value ?? ''} onChoose={choose} />;
}

interface SegmentedProps {
  label: string;
  choices: Choice[];
  value: string;
  onChoose: (value: string) => void;
}

export function Segmented({ label, choices, value, onChoose }: SegmentedProps): ReactNode {
  return (
    <div className="segmented" role="group" aria-label={label}>
      {choices.map(([each, name]) => (
        <button key={each} type="button" aria-pressed={each === value} onClick={() => onChoose(each)}>
          {name}
        </button>
      ))}
    </div>
  );
}
