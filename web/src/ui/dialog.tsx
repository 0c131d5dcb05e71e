import { useMutation } from '@tanstack/react-query';
import { useId, useState, type ReactNode } from 'react';
import { Button, type Look } from './button.js';
import { Form } from './form.js';
import { ErrorNotice } from './states.js';

function Dialog({
  title,
  onClosed,
  children,
}: {
  title: string;
  onClosed: () => void;
  children: (close: () => void) => ReactNode;
}): ReactNode {
  const id = useId();
  // Closing the element, unlike removing it, gives the focus back to the button that opened it.
  const close = (): void => (document.getElementById(id) as HTMLDialogElement | null)?.close();
  return (
    <dialog id={id} ref={showModal} aria-label={title} onClose={onClosed}>
      <div className="stack">
        <h2>{title}</h2>
        {children(close)}
      </div>
    </dialog>
  );
}

const showModal = (dialog: HTMLDialogElement | null): void => dialog?.showModal();

interface Trigger extends Look {
  label: string;
}

export function DialogButton({
  label,
  title = label,
  children,
  ...look
}: Trigger & { title?: string; children: (close: () => void) => ReactNode }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button {...look} onClick={() => setOpen(true)}>
        {label}
      </Button>
      {open && (
        <Dialog title={title} onClosed={() => setOpen(false)}>
          {children}
        </Dialog>
      )}
    </>
  );
}

interface ConfirmProps extends Trigger {
  question: string;
  onConfirm: () => Promise<unknown>;
  /** What will happen. */
  children: ReactNode;
}

export function ConfirmButton({ question, onConfirm, kind = 'danger', children, ...trigger }: ConfirmProps): ReactNode {
  return (
    <DialogButton title={question} kind={kind} {...trigger}>
      {(close) => (
        <>
          {/* The focus starts here, so that a second Enter destroys nothing. */}
          <p className="muted" tabIndex={-1}>
            {children}
          </p>
          <Form submit={trigger.label} kind="danger" onSubmit={() => onConfirm().then(close)} onCancel={close} />
        </>
      )}
    </DialogButton>
  );
}

/** Acts at once, and speaks up only if that fails. */
export function ActionButton({ label, action, ...look }: Trigger & { action: () => Promise<unknown> }): ReactNode {
  const acting = useMutation({ mutationFn: action });
  return (
    <>
      <Button {...look} busy={acting.isPending} onClick={() => acting.mutate()}>
        {label}
      </Button>
      {acting.error && (
        <Dialog title="That did not work" onClosed={acting.reset}>
          {(close) => (
            <>
              <ErrorNotice error={acting.error} />
              <Button onClick={close}>Close</Button>
            </>
          )}
        </Dialog>
      )}
    </>
  );
}
