import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { createContext, use } from 'react';
import { api } from '../api/client.js';
import { withQuery } from '../api/paths.js';
import { useApi } from '../api/queries.js';
import type { Estimate, Release, ReleaseReadiness } from '../api/types.js';
import { useUrlState } from '../lib/hooks.js';
import type { Choice } from '../ui/fields.js';

export const HORIZONS: Choice[] = [
  ['30', '30 days'],
  ['90', '90 days'],
  ['180', '180 days'],
  ['365', '1 year'],
];
export const DEFAULT_HORIZON = '90';

export interface CurrentRelease extends Release {
  path: string;
  /** The day that is looked back at; undefined for the present. */
  asOf?: string;
  /** The day on which it shipped, unless that day or an earlier one is looked back at. */
  shippedOn: string | null;
}

export const ReleaseContext = createContext<CurrentRelease | null>(null);

export function useRelease(): CurrentRelease {
  const release = use(ReleaseContext);
  if (!release) throw new Error('This page is outside a release.');
  return release;
}

/** Reads a part of the release, as of the day on show. */
export function useReleasePart<Answer>(part: string, query: Record<string, string> = {}): UseQueryResult<Answer> {
  const { path, asOf } = useRelease();
  return useApi(withQuery(`${path}/${part}`, { asOf, ...query }));
}

export function useEstimate(): UseQueryResult<Estimate> {
  const [horizon] = useUrlState('horizon');
  return useReleasePart('estimate', { horizon });
}

export function useReadiness(): UseQueryResult<ReleaseReadiness> {
  const { path, asOf } = useRelease();
  return useQuery({
    queryKey: [`${path}/readiness`, asOf],
    queryFn: () =>
      asOf ? api.post<ReleaseReadiness>(`${path}/what-if`, { asOf }) : api.get<ReleaseReadiness>(`${path}/readiness`),
    placeholderData: keepPreviousData,
  });
}
