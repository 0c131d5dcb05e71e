import { keepPreviousData, useMutation, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { ArrowRight } from 'lucide-react';
import { useId, useState, type ReactNode } from 'react';
import { api } from '../api/client.js';
import { useProgress } from '../api/live.js';
import { projectPath, releasePath, withQuery } from '../api/paths.js';
import type { Columns, ImportResult, Project } from '../api/types.js';
import { amount, plural } from '../lib/format.js';
import { useSettled } from '../lib/hooks.js';
import { OfferedReleases } from '../overview/offered-releases.js';
import { Button, LinkButton } from '../ui/button.js';
import { Card } from '../ui/card.js';
import { ErrorNotice, Loading } from '../ui/states.js';
import { Notice } from '../ui/tone.js';
import { ImportPreview } from './import-preview.js';
import { ReadingOptions, type ImportOptions } from './reading-options.js';

/** Sends the file to a route that stores nothing. */
function useReading<Answer>(path: string, file: File, enabled: boolean): UseQueryResult<Answer> {
  return useQuery({
    queryKey: ['file', useId(), path],
    queryFn: ({ signal }) => api.post<Answer>(path, file, signal),
    placeholderData: keepPreviousData,
    staleTime: 'static',
    enabled,
  });
}

function Imported({ project, result }: { project: Project; result: ImportResult }): ReactNode {
  return (
    <div className="stack narrow">
      <Notice tone="good">
        Imported {plural(result.defects, 'defect')} from {plural(result.rows, 'row')}. Issues added:{' '}
        {amount(result.added ?? 0)}, updated: {amount(result.updated ?? 0)}.
      </Notice>
      <div className="row">
        <LinkButton kind="primary" icon={ArrowRight} to={releasePath(project.key, 'all')} autoFocus>
          See the estimate
        </LinkButton>
        <LinkButton to={projectPath(project.key)}>All releases</LinkButton>
      </div>
      <OfferedReleases project={project} />
    </div>
  );
}

export function ImportReview({
  file,
  project,
  keepProject,
  onBack,
}: {
  file: File;
  project: Project;
  keepProject: (keep: boolean) => void;
  onBack: () => void;
}): ReactNode {
  const [options, setOptions] = useState<ImportOptions>({});
  const settled = useSettled(options);
  const query = { ...settled, mapping: settled.mapping && JSON.stringify(settled.mapping) };
  const path = `${projectPath(project.key)}/imports`;

  const preview = useReading<ImportResult>(withQuery(path, { ...query, dryRun: true }), file, true);
  const ownColumns = useReading<Columns>(withQuery(`${path}/columns`, query), file, preview.isError);
  const importing = useMutation({
    mutationFn: () => api.post<ImportResult>(withQuery(path, { ...query, fileName: file.name.slice(0, 200) }), file),
    onMutate: () => keepProject(true),
    onError: () => keepProject(false),
  });
  const progress = useProgress('import', project.id);
  if (importing.data) return <Imported project={project} result={importing.data} />;

  const result = preview.data;
  const columns = result?.layout.columns ?? ownColumns.data?.columns ?? [];
  const isCurrent = result && options === settled && !preview.isFetching;
  return (
    <>
      <div className="row">
        <Button kind="primary" disabled={!isCurrent} busy={importing.isPending} onClick={() => importing.mutate()}>
          {result ? `Import ${plural(result.defects, 'defect')}` : 'Import'}
        </Button>
        <Button disabled={importing.isPending} onClick={onBack}>
          Choose another file
        </Button>
      </div>
      {importing.isPending && <progress aria-label="Importing" value={progress} />}
      <ErrorNotice error={importing.error ?? preview.error} />
      {result ? (
        <ImportPreview result={result} timeZone={settled.timeZone || project.timeZone} />
      ) : (
        preview.isPending && <Loading />
      )}
      {(preview.isFetched || Object.keys(options).length > 0) && (
        <Card title="How the file is read" about="Change anything that was misread. The preview follows.">
          <ReadingOptions
            options={options}
            onChange={setOptions}
            layout={result?.layout}
            columns={columns}
            timeZone={project.timeZone}
          />
        </Card>
      )}
    </>
  );
}
