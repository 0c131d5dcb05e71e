import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useParams } from 'react-router';
import { api } from '../api/client.js';
import { useApi } from '../api/queries.js';
import type { List, ReportKindInfo, StoredReport } from '../api/types.js';
import type { Destination } from '../ui/page.js';

export const REPORTS: Destination = { label: 'Reports', to: '/reports' };

export function useKinds(): UseQueryResult<ReportKindInfo[]> {
  const read = async (): Promise<ReportKindInfo[]> => (await api.get<List<ReportKindInfo>>('/reports/kinds')).items;
  return useQuery({ queryKey: ['/reports/kinds'], queryFn: read, staleTime: 'static' });
}

export function useSavedReport(): UseQueryResult<StoredReport> {
  return useApi(`/reports/${encodeURIComponent(useParams().report ?? '')}`);
}
