import type { ReactNode } from 'react';

export function Figures({ dense, children }: { dense?: boolean; children: ReactNode }): ReactNode {
  return <dl className={dense ? 'figures dense' : 'figures'}>{children}</dl>;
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
