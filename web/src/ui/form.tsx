import { useMutation } from '@tanstack/react-query';
import type { ReactNode, SubmitEvent } from 'react';
import { Button, type Look } from './button.js';
import { ErrorNotice } from './states.js';
import { Pill } from './tone.js';

/** The trimmed text of a named field. */
export type Entered = (name: string) => string;

interface Props {
  submit: string;
  kind?: Look['kind'];
  onSubmit: (entered: Entered) => Promise<unknown>;
  /** Shown once it has worked. */
  done?: string;
  onCancel?: () => void;
  readOnly?: boolean;
  children?: ReactNode;
}

export function Form({ submit, kind = 'primary', onSubmit, done, onCancel, readOnly, children }: Props): ReactNode {
  const sending = useMutation({ mutationFn: onSubmit });
  const send = (event: SubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    event.stopPropagation();
    const fields = new FormData(event.currentTarget);
    sending.mutate((name) => ((fields.get(name) as string | null) ?? '').trim());
  };
  return (
    <form className="stack" onSubmit={send} onChange={sending.isSuccess ? sending.reset : undefined}>
      {children && (
        <fieldset className="stack" disabled={readOnly}>
          {children}
        </fieldset>
      )}
      <ErrorNotice error={sending.error} />
      {!readOnly && (
        <div className="row">
          <Button type="submit" kind={kind} busy={sending.isPending}>
            {submit}
          </Button>
          {onCancel && <Button onClick={onCancel}>Cancel</Button>}
          <span role="status">{done && sending.isSuccess && <Pill tone="good" label={done} />}</span>
        </div>
      )}
    </form>
  );
}
