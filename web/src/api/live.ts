import { useEffect, useState } from 'react';
import { API } from './client.js';
import { refreshFor } from './refresh.js';
import type { LiveEvent } from './types.js';

const RETRY_MS = 3000;

const listeners = new Set<(event: LiveEvent) => void>();

function receive({ data }: MessageEvent<string>): void {
  const event = JSON.parse(data) as LiveEvent;
  listeners.forEach((listener) => listener(event));
  const isOnlyProgress = event.topic === 'backtest' || (event.progress ?? 1) < 1;
  if (!isOnlyProgress) refreshFor(event);
}

/** Follows the service's events until the returned function is called. */
function follow(setOffline: (offline: boolean) => void): () => void {
  let stream: EventSource | undefined;
  let retry: number | undefined;
  const close = (): void => {
    stream?.close();
    clearTimeout(retry);
  };
  const open = (): void => {
    close();
    // A browser allows six connections to a host, so tabs that nobody sees give theirs up.
    if (document.hidden) return;
    let wasOpen = false;
    stream = new EventSource(`${API}/events`);
    stream.onmessage = receive;
    stream.onopen = () => {
      wasOpen = true;
      setOffline(false);
      refreshFor({ topic: 'missed' });
    };
    stream.onerror = () => {
      close();
      retry = window.setTimeout(open, wasOpen ? 0 : RETRY_MS);
      if (wasOpen) return;
      setOffline(true);
      // A stream does not say why it was refused. If the session has ended, this finds out.
      refreshFor({ topic: 'source' });
    };
  };
  open();
  document.addEventListener('visibilitychange', open);
  return () => {
    close();
    document.removeEventListener('visibilitychange', open);
  };
}

/** Keeps everything on show up to date. */
export function useLiveUpdates(): { offline: boolean } {
  const [offline, setOffline] = useState(false);
  useEffect(() => follow(setOffline), []);
  return { offline };
}

/** The share that is done of some work under way, by the id of its project or release. */
export function useProgress(topic: 'import' | 'backtest', ownerId: string): number | undefined {
  const [progress, setProgress] = useState<number>();
  useEffect(() => {
    const listener = (event: LiveEvent): void => {
      if (event.topic === topic && [event.projectId, event.id].includes(ownerId)) setProgress(event.progress);
    };
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }, [topic, ownerId]);
  return progress;
}
