import type { ReactNode } from 'react';
import { Route, Routes } from 'react-router';
import { NotFound } from '../ui/states.js';
import { EditReportPage, NewReportPage } from './editor-pages.js';
import { KindsPage } from './kinds-page.js';
import { ReportListPage } from './report-list-page.js';
import { SavedReportPage } from './saved-report-page.js';

export default function ReportPages(): ReactNode {
  return (
    <Routes>
      <Route index element={<ReportListPage />} />
      <Route path="new" element={<KindsPage />} />
      <Route path="new/:kind" element={<NewReportPage />} />
      <Route path=":report" element={<SavedReportPage />} />
      <Route path=":report/edit" element={<EditReportPage />} />
      <Route path="*" element={<NotFound />} />
    </Routes>
  );
}
