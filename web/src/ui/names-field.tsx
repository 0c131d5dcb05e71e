import { X } from 'lucide-react';
import { useId, useState, type ChangeEvent, type KeyboardEvent, type ReactNode } from 'react';
import { Button } from './button.js';
import { Field } from './fields.js';

interface Props {
  label: string;
  names: string[] | undefined;
  onChange: (names: string[] | undefined) => void;
  suggestions?: string[];
  whenEmpty?: string;
}

const ADD = 'Add…';

/** A list of names, typed or picked one at a time. An empty list is undefined. */
export function NamesField({ label, names = [], onChange, suggestions = [], whenEmpty = ADD }: Props): ReactNode {
  const listId = useId();
  const [text, setText] = useState('');
  const add = (name: string): void => {
    setText('');
    if (name && !names.includes(name)) onChange([...names, name]);
  };
  const remove = (name: string): void => onChange(names.length > 1 ? names.filter((each) => each !== name) : undefined);
  const change = ({ target, nativeEvent }: ChangeEvent<HTMLInputElement>): void => {
    const wasPicked = !(nativeEvent instanceof InputEvent) || nativeEvent.inputType === 'insertReplacementText';
    if (wasPicked && suggestions.includes(target.value)) add(target.value);
    else setText(target.value);
  };
  const addOnEnter = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
    event.preventDefault();
    add(text.trim());
  };
  return (
    <div className="field">
      <Field label={label}>
        <input
          list={listId}
          value={text}
          placeholder={names.length > 0 ? ADD : whenEmpty}
          onChange={change}
          onKeyDown={addOnEnter}
          onBlur={() => add(text.trim())}
        />
      </Field>
      <datalist id={listId}>
        {suggestions.map((name) => !names.includes(name) && <option key={name} value={name} />)}
      </datalist>
      {names.length > 0 && (
        <div className="row">
          {names.map((name) => (
            <span key={name} className="chip">
              <span className="truncate">{name}</span>
              <Button kind="quiet" icon={X} aria-label={`Remove ${name}`} onClick={() => remove(name)} />
            </span>
          ))}
        </div>
      )}
    </div>
  );
}
