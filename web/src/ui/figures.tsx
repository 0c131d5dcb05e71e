import type { ReactNode } from 'react';

export function Figures({ children }: { children: ReactNode }): ReactNode {
  return <dl className="figures">{children}</dl>;
}

interface Props {
  label: string;
  /** Null shows `otherwise`, in words. */
  value: string | null;
  otherwise?: string;
  note?: ReactNode;
}

export function Figure({ label, value, otherwise = 'Too early to tell', note }: Props): ReactNode {
  return (
    <div>
      <dt>{label}</dt>
      <dd className="value">{value ?? <span className="muted">{otherwise}</span>}</dd>
      {note && <dd className="muted small">{note}</dd>}
    </div>
  );
}
