import type { ReactNode } from 'react';

/** The address is the tracker's text, so only a web address becomes a link. */
export function TrackerLink({ url, children }: { url: string | null; children: ReactNode }): ReactNode {
  if (!url || !/^https?:\/\//i.test(url)) return children;
  return (
    <a href={url} target="_blank" rel="noreferrer">
      {children}
    </a>
  );
}
