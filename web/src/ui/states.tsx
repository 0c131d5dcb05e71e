import type { UseQueryResult } from '@tanstack/react-query';
import { SearchX, TriangleAlert, type LucideIcon } from 'lucide-react';
import { use, useState, type ReactNode } from 'react';
import { ApiError, hasStatus } from '../api/client.js';
import type { Warning } from '../api/types.js';
import { Button, LinkButton } from './button.js';
import { InPage, usePageTitle } from './page.js';
import { Notice } from './tone.js';

interface EmptyProps {
  icon: LucideIcon;
  title: string;
  actions?: ReactNode;
  children?: ReactNode;
}

function PageHeading({ title }: { title: string }): ReactNode {
  usePageTitle(title);
  return <h1>{title}</h1>;
}

/** Where it stands in for a whole page, its title is the page's. */
export function Empty({ icon: Icon, title, actions, children }: EmptyProps): ReactNode {
  return (
    <div className="empty">
      <Icon />
      {use(InPage) ? <strong>{title}</strong> : <PageHeading title={title} />}
      {children && <p className="muted">{children}</p>}
      {actions && <div className="row">{actions}</div>}
    </div>
  );
}

export function Loading(): ReactNode {
  return (
    <div className="skeleton" role="status" aria-label="Loading">
      <div />
      <div />
    </div>
  );
}

export function NotFound({ reason = 'There is no page at this address.' }: { reason?: string }): ReactNode {
  return (
    <Empty icon={SearchX} title="Not found" actions={<LinkButton to="/">Go to the overview</LinkButton>}>
      {reason}
    </Empty>
  );
}

export function ErrorNotice({ error }: { error: Error | null }): ReactNode {
  if (!error) return null;
  const problem = error instanceof ApiError ? error.problem : undefined;
  const fields = problem?.errors ?? [];
  return (
    <Notice tone="bad">
      {fields.length < 2 ? (
        error.message
      ) : (
        <ul>
          {fields.map(({ path, message }, index) => (
            <li key={index}>
              <code>{path}</code> {message}
            </li>
          ))}
        </ul>
      )}
      {problem?.status === 500 && <code> {problem.requestId}</code>}
    </Notice>
  );
}

export function Warnings({ warnings }: { warnings: Warning[] }): ReactNode {
  return warnings.map(({ message }, index) => (
    <Notice key={index} tone="unsure">
      {message}
    </Notice>
  ));
}

/** A query that has no answer forgets its error while it asks again, so the page would flicker at each live event. */
function useLastingError({ error, isPending, errorUpdateCount }: UseQueryResult): Error | null {
  const [last, setLast] = useState(error);
  if (error && error !== last) setLast(error);
  return error ?? (isPending && errorUpdateCount > 0 ? last : null);
}

/** Shows a query's answer, or that it is loading or has failed. An answer outlives a refresh that fails. */
export function Loaded<Data>({
  query,
  children,
}: {
  query: UseQueryResult<Data>;
  children: (data: Data) => ReactNode;
}): ReactNode {
  const { data, isFetching, refetch } = query;
  const error = useLastingError(query);
  if (error && hasStatus(error, 404)) return <NotFound reason={error.message} />;
  if (data !== undefined) {
    // A lost connection has one notice for the whole page.
    const isOutdated = error && !hasStatus(error, 0);
    return (
      <>
        {isOutdated && <Notice tone="unsure">This may be out of date. {error.message}</Notice>}
        {children(data)}
      </>
    );
  }
  if (!error) return <Loading />;
  const retry = (
    <Button busy={isFetching} onClick={() => void refetch()}>
      Try again
    </Button>
  );
  return (
    <Empty icon={TriangleAlert} title="This could not be loaded" actions={retry}>
      {error.message}
    </Empty>
  );
}
