import { CalendarDays, Plug, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { withQuery } from '../api/paths.js';
import { useCan } from '../api/session.js';
import { LinkButton } from '../ui/button.js';

export function ImportButton({ project }: { project: string }): ReactNode {
  return (
    useCan('write') && (
      <LinkButton icon={Upload} to={withQuery('/start/import', { project })}>
        Import a file
      </LinkButton>
    )
  );
}

export function ImportDatesButton({ project }: { project: string }): ReactNode {
  return (
    <LinkButton icon={CalendarDays} to={withQuery('/start/import', { project, kind: 'versions' })}>
      Import release dates
    </LinkButton>
  );
}

export function ConnectButton({ project }: { project: string }): ReactNode {
  return (
    useCan('admin') && (
      <LinkButton icon={Plug} to={withQuery('/start/connect', { project })}>
        Connect a tracker
      </LinkButton>
    )
  );
}
