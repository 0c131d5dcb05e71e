import { Inbox } from 'lucide-react';
import type { ReactNode } from 'react';
import { ConnectButton, ImportButton } from '../start/start-buttons.js';
import { Empty } from '../ui/states.js';

export function NoDefects({ project, children }: { project: string; children: ReactNode }): ReactNode {
  return (
    <Empty
      icon={Inbox}
      title="No defects yet"
      actions={
        <>
          <ImportButton project={project} />
          <ConnectButton project={project} />
        </>
      }
    >
      {children}
    </Empty>
  );
}
