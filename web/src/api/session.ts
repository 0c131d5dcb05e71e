import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { nullIfStatus, request } from './client.js';
import { queryClient, SESSION_KEY } from './queries.js';
import type { Rights, Session } from './types.js';

const STRENGTH: Record<Rights, number> = { read: 0, write: 1, admin: 2 };

const readSession = (): Promise<Session | null> => request<Session>('GET', '/session').catch(nullIfStatus(401));

/** Null while nobody is signed in. */
export function useSession(): UseQueryResult<Session | null> {
  return useQuery({ queryKey: SESSION_KEY, queryFn: readSession, staleTime: 'static' });
}

export function useCan(needed: Rights): boolean {
  const session = useSession().data;
  return !!session && STRENGTH[session.rights] >= STRENGTH[needed];
}

/** For what belongs to no single project, which a token limited to one may not touch. */
export function useCanEverywhere(needed: Rights): boolean {
  const isUnlimited = useSession().data?.project === null;
  return useCan(needed) && isUnlimited;
}

function switchTo(session: Session | null): void {
  queryClient.removeQueries({ predicate: ({ queryKey }) => queryKey[0] !== SESSION_KEY[0] });
  queryClient.setQueryData(SESSION_KEY, session);
}

export const signIn = (token: string): Promise<void> => request<Session>('POST', '/session', { token }).then(switchTo);

export const signOut = (): Promise<void> => request('DELETE', '/session').then(() => switchTo(null));
