import type { ReactNode } from 'react';

interface Props {
  title?: ReactNode;
  about?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

export function Card({ title, about, actions, children }: Props): ReactNode {
  return (
    <section className="card stack">
      {title && (
        <header>
          <div>
            <h2>{title}</h2>
            {about && <p className="muted">{about}</p>}
          </div>
          {actions && <div className="row">{actions}</div>}
        </header>
      )}
      {children}
    </section>
  );
}
