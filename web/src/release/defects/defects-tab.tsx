import { ChevronLeft, ChevronRight, Download, SearchX } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { API } from '../../api/client.js';
import { withQuery } from '../../api/paths.js';
import { useApi } from '../../api/queries.js';
import type { DefectPage, Facets } from '../../api/types.js';
import { useProject } from '../../app/current-project.js';
import { amount } from '../../lib/format.js';
import { useSettled, useUrlState } from '../../lib/hooks.js';
import { Button } from '../../ui/button.js';
import { Card } from '../../ui/card.js';
import { choicesOf, Select, SeveritySelect, type Choice } from '../../ui/fields.js';
import { Empty, Loaded } from '../../ui/states.js';
import { useRelease } from '../current-release.js';
import { DefectTable } from './defect-table.js';

const PAGE_SIZE = 50;
const STATES: Choice[] = [
  ['', 'Open and closed'],
  ['open', 'Open'],
  ['closed', 'Closed'],
];
const KINDS: Choice[] = [
  ['', 'Counted'],
  ['left-out', 'Left out'],
  ['all', 'Counted or not'],
];

function DefectPages({ path }: { path: string }): ReactNode {
  const [paging, setPaging] = useState({ path, cursors: [] as string[] });
  const cursors = paging.path === path ? paging.cursors : [];
  const page = useApi<DefectPage>(cursors.length > 0 ? `${path}&cursor=${cursors.at(-1)}` : path);
  const turnTo = (next: string[]): void => setPaging({ path, cursors: next });
  const before = cursors.length * PAGE_SIZE;
  return (
    <Loaded query={page}>
      {({ total, items, nextCursor }) =>
        total === 0 ? (
          <Empty icon={SearchX} title="Nothing matches">
            No issue in this release's scope passes these filters.
          </Empty>
        ) : (
          <>
            <DefectTable defects={items} />
            <div className="row spread">
              <span className="muted" role="status">
                {amount(before + 1)} to {amount(before + items.length)} of {amount(total)}
              </span>
              <div className="row">
                <Button icon={ChevronLeft} disabled={cursors.length === 0} onClick={() => turnTo(cursors.slice(0, -1))}>
                  Newer
                </Button>
                <Button
                  icon={ChevronRight}
                  disabled={!nextCursor}
                  onClick={() => nextCursor && !page.isPlaceholderData && turnTo([...cursors, nextCursor])}
                >
                  Older
                </Button>
              </div>
            </div>
          </>
        )
      }
    </Loaded>
  );
}

export function DefectsTab(): ReactNode {
  const project = useProject();
  const { key, asOf } = useRelease();
  const components = useApi<Facets>(`${project.path}/facets`).data?.components.map(({ name }) => name) ?? [];
  const [search, setSearch] = useUrlState('search');
  const [state, setState] = useUrlState('state');
  const [severity, setSeverity] = useUrlState('severity');
  const [component, setComponent] = useUrlState('component');
  const [show, setShow] = useUrlState('show');
  const filter = { release: key, asOf, search: useSettled(search), state, severity, component, show };
  return (
    <Card>
      <div className="row spread">
        <div className="row" role="search">
          <input
            type="search"
            aria-label="Search"
            placeholder="Search keys and titles"
            maxLength={200}
            value={search}
            onChange={({ target }) => setSearch(target.value)}
          />
          <Select aria-label="State" choices={STATES} value={state} onChoose={setState} />
          <SeveritySelect value={severity} onChoose={(chosen) => setSeverity(chosen ?? '')} />
          {components.length > 0 && (
            <Select
              aria-label="Component"
              choices={[['', 'Any component'], ...choicesOf(components.toSorted())]}
              value={component}
              onChoose={setComponent}
            />
          )}
          <Select aria-label="Counted or left out" choices={KINDS} value={show} onChoose={setShow} />
        </div>
        <a
          className="button"
          href={withQuery(`${API}${project.path}/defects.csv`, filter)}
          aria-label="Download the defects as CSV"
          download
        >
          <Download />
          CSV
        </a>
      </div>
      <DefectPages path={withQuery(`${project.path}/defects`, { ...filter, limit: PAGE_SIZE })} />
    </Card>
  );
}
