import { useEffect, useState } from 'react';
import { useSearchParams } from 'react-router';

const SETTLE_MS = 300;

/** The value once it has stopped changing. An object must keep its identity between renders. */
export function useSettled<Value>(value: Value): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}

/** State that lives in the URL, so that a link brings back the same view. */
export function useUrlState(name: string, byDefault = ''): [string, (value: string) => void] {
  const [params, setParams] = useSearchParams();
  const set = (value: string): void => {
    const next = new URLSearchParams(location.search);
    if (value === byDefault) next.delete(name);
    else next.set(name, value);
    setParams(next, { replace: true });
  };
  return [params.get(name) ?? byDefault, set];
}
