import {
  keepPreviousData,
  MutationCache,
  QueryCache,
  QueryClient,
  useQuery,
  type UseQueryResult,
} from '@tanstack/react-query';
import { api, hasStatus } from './client.js';
import type { List } from './types.js';

export const SESSION_KEY = ['session'];

function noticeEndOfSession(error: Error): void {
  if (hasStatus(error, 401)) queryClient.setQueryData(SESSION_KEY, null);
}

export const queryClient: QueryClient = new QueryClient({
  defaultOptions: {
    // The service is often on the same machine, where being offline is no obstacle.
    queries: {
      networkMode: 'always',
      staleTime: 30_000,
      retry: (failures, error) => failures < 2 && (hasStatus(error, 0) || hasStatus(error, 503)),
    },
    mutations: { networkMode: 'always' },
  },
  queryCache: new QueryCache({ onError: noticeEndOfSession }),
  mutationCache: new MutationCache({
    onError: noticeEndOfSession,
    onSuccess: () => void queryClient.invalidateQueries(),
  }),
});

/** Reads a path below /api/v1. The last answer stays on show while that of a changed path loads. */
export function useApi<Answer>(path: string): UseQueryResult<Answer> {
  return useQuery({ queryKey: [path], queryFn: () => api.get<Answer>(path), placeholderData: keepPreviousData });
}

export function useList<Item>(path: string): UseQueryResult<Item[]> {
  return useQuery({
    queryKey: [path],
    queryFn: () => api.get<List<Item>>(path),
    select: ({ items }) => items,
    placeholderData: keepPreviousData,
  });
}

/** For a POST that only computes. */
export function useComputed<Answer>(path: string, body: unknown): UseQueryResult<Answer> {
  return useQuery({
    queryKey: [path, body],
    queryFn: ({ signal }) => api.post<Answer>(path, body, signal),
    placeholderData: keepPreviousData,
  });
}
