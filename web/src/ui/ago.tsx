import { useEffect, useReducer, type ReactNode } from 'react';
import { ago, formatInstant } from '../lib/dates.js';

const TICK_MS = 30_000;

export function Ago({ time }: { time: string | null }): ReactNode {
  const [, tick] = useReducer((ticks: number) => ticks + 1, 0);
  useEffect(() => {
    const timer = setInterval(tick, TICK_MS);
    return () => clearInterval(timer);
  }, []);
  if (!time) return 'never';
  return (
    <time className="nowrap" dateTime={time} title={formatInstant(time)}>
      {ago(time)}
    </time>
  );
}
