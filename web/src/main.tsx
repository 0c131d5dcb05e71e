import { QueryClientProvider } from '@tanstack/react-query';
import { createRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router';
import { queryClient } from './api/queries.js';
import { App } from './app/app.js';
import { applyTheme, savedTheme } from './app/theme.js';
import './styles/index.css';

applyTheme(savedTheme());

createRoot(document.getElementById('root') as HTMLElement).render(
  <QueryClientProvider client={queryClient}>
    {/* Fields keep their values in the URL, and a transition would let them lag behind the typing. */}
    <BrowserRouter useTransitions={false}>
      <App />
    </BrowserRouter>
  </QueryClientProvider>,
);
