import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useId } from 'react';
import { api } from '../api/client.js';

/** Sends the file to a route that stores nothing. */
export function useReading<Answer>(path: string, file: File, enabled: boolean): UseQueryResult<Answer> {
  return useQuery({
    queryKey: ['file', useId(), path],
    queryFn: ({ signal }) => api.post<Answer>(path, file, signal),
    placeholderData: keepPreviousData,
    staleTime: 'static',
    enabled,
  });
}
