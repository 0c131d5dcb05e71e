import type { ReactNode } from 'react';
import type { Costs } from '../../api/types.js';
import { Field, Input, Select, type Choice } from '../../ui/fields.js';

export interface Plan {
  testing: string;
  costs: Partial<Record<keyof Costs, string>>;
}

export const PRESENT_PLAN: Plan = { testing: '1', costs: {} };

const PACES: Choice[] = [
  ['0.25', 'A quarter as much'],
  ['0.5', 'Half as much'],
  ['1', 'As now'],
  ['1.5', 'Half as much again'],
  ['2', 'Twice as much'],
  ['4', 'Four times as much'],
];
const COSTS: [keyof Costs, string][] = [
  ['testDay', 'Cost of a day of testing'],
  ['defectBefore', 'Cost of a defect before release'],
  ['defectAfter', 'Cost of a defect after release'],
];

/** Undefined until all three are given. */
export function costsOf({ costs: { testDay, defectBefore, defectAfter } }: Plan): Costs | undefined {
  if (!testDay || !defectBefore || !defectAfter) return undefined;
  return { testDay: Number(testDay), defectBefore: Number(defectBefore), defectAfter: Number(defectAfter) };
}

export function PlanEditor({ plan, onChange }: { plan: Plan; onChange: (plan: Plan) => void }): ReactNode {
  return (
    <div className="fields">
      <Field label="Testing from now on">
        <Select choices={PACES} value={plan.testing} onChoose={(testing) => onChange({ ...plan, testing })} />
      </Field>
      {COSTS.map(([name, label]) => (
        <Input
          key={name}
          label={label}
          type="number"
          min={0}
          step="any"
          value={plan.costs[name] ?? ''}
          onChange={({ target }) => onChange({ ...plan, costs: { ...plan.costs, [name]: target.value } })}
        />
      ))}
    </div>
  );
}
