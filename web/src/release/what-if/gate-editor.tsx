import { Plus, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Gate, Rule, Severity } from '../../api/types.js';
import { Button } from '../../ui/button.js';
import { Select, SeveritySelect, type Choice } from '../../ui/fields.js';
import { RULE_KINDS, type Blank } from './rule-kinds.js';

const KINDS = Object.entries(RULE_KINDS).map(([rule, { title }]): Choice => [rule, title]);
const UNRATED: Choice[] = [
  ['', 'Unrated: wait for a rating'],
  ['count', 'Unrated: count them'],
  ['ignore', 'Unrated: ignore them'],
];

interface RuleProps {
  rule: Rule;
  onChange: (rule: Rule) => void;
}

function BlankInput({ blank: { field, name, percent }, rule, onChange }: RuleProps & { blank: Blank }): ReactNode {
  const scale = percent ? 100 : 1;
  const value = (rule as Partial<Record<Blank['field'], number>>)[field] ?? 0;
  // While it is typed in, the field may hold what is not yet a number.
  const [typed, setTyped] = useState<string>();
  return (
    <input
      className="short"
      type="number"
      step="any"
      min={0}
      aria-label={name}
      value={typed ?? Number((value * scale).toPrecision(12))}
      onBlur={() => setTyped(undefined)}
      onChange={({ target }) => {
        setTyped(target.value);
        if (target.value !== '') onChange({ ...rule, [field]: Number((target.valueAsNumber / scale).toPrecision(12)) });
      }}
    />
  );
}

function RuleEditor({ rule, onChange, onRemove }: RuleProps & { onRemove?: () => void }): ReactNode {
  const { severity, unrated } = rule;
  const setKind = (kind: string): void => onChange({ ...RULE_KINDS[kind as Rule['rule']].initial, severity, unrated });
  const setSeverity = (chosen?: Severity): void => onChange({ ...rule, severity: chosen, unrated: chosen && unrated });
  const setUnrated = (chosen: string): void => onChange({ ...rule, unrated: (chosen || undefined) as Rule['unrated'] });
  return (
    <>
      <div className="row spread single">
        <div className="row">
          <Select aria-label="Kind of rule" choices={KINDS} value={rule.rule} onChoose={setKind} />
          <SeveritySelect value={severity} onChoose={setSeverity} />
        </div>
        {onRemove && <Button kind="quiet" icon={Trash2} aria-label="Remove this rule" onClick={onRemove} />}
      </div>
      <div className="row">
        {RULE_KINDS[rule.rule].wording.map((part, index) =>
          typeof part === 'string' ? (
            <span key={index}>{part}</span>
          ) : (
            <span key={index} className="row single">
              <BlankInput blank={part} rule={rule} onChange={onChange} />
              {part.unit}
            </span>
          ),
        )}
        {severity && (
          <Select
            aria-label="Defects without a severity"
            choices={UNRATED}
            value={unrated ?? ''}
            onChoose={setUnrated}
          />
        )}
      </div>
    </>
  );
}

export function GateEditor({ gate: { rules }, onChange }: { gate: Gate; onChange: (gate: Gate) => void }): ReactNode {
  return (
    <>
      <ul className="divided">
        {rules.map((rule, index) => (
          <li key={index} className="stack tight" aria-label={`Rule ${index + 1}`}>
            <RuleEditor
              rule={rule}
              onChange={(edited) => onChange({ rules: rules.with(index, edited) })}
              onRemove={rules.length > 1 ? () => onChange({ rules: rules.toSpliced(index, 1) }) : undefined}
            />
          </li>
        ))}
      </ul>
      <div>
        <Button icon={Plus} onClick={() => onChange({ rules: [...rules, RULE_KINDS.new.initial] })}>
          Add a rule
        </Button>
      </div>
    </>
  );
}
