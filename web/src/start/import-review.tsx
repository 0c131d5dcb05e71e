import { useMutation } from '@tanstack/react-query';
import { ArrowRight } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { api, ApiError } from '../api/client.js';
import { useProgress } from '../api/live.js';
import { projectPath, releasePath, withQuery } from '../api/paths.js';
import type { Columns, FilePreview, ImportResult, Project } from '../api/types.js';
import { amount, plural } from '../lib/format.js';
import { useSettled } from '../lib/hooks.js';
import { OfferedReleases } from '../overview/offered-releases.js';
import { Button, LinkButton } from '../ui/button.js';
import { Card } from '../ui/card.js';
import { ErrorNotice, Loading } from '../ui/states.js';
import { Notice } from '../ui/tone.js';
import { ImportPreview } from './import-preview.js';
import { ReadingOptions, type ImportOptions } from './reading-options.js';
import { ImportDatesButton } from './start-buttons.js';
import { useReading } from './use-reading.js';

const saysVersions = (error: Error | null): boolean =>
  error instanceof ApiError && error.problem?.errors?.[0]?.path === 'versions';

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
        <ImportDatesButton project={project.key} />
      </div>
      <OfferedReleases project={project} />
    </div>
  );
}

export function ImportReview({
  file,
  project,
  obtainProject,
  onListsVersions,
  onBack,
}: {
  file: File;
  /** Undefined for a new one, which `obtainProject` makes only when the file is imported. */
  project: Project | undefined;
  obtainProject: () => Promise<Project>;
  /** Takes over a file that turns out to list versions. */
  onListsVersions?: () => void;
  onBack: () => void;
}): ReactNode {
  const [options, setOptions] = useState<ImportOptions>({});
  const [importingInto, setImportingInto] = useState('');
  const settled = useSettled(options);
  const query = { ...settled, mapping: settled.mapping && JSON.stringify(settled.mapping) };
  const importsOf = ({ key }: Project): string => `${projectPath(key)}/imports`;

  const importing = useMutation({
    async mutationFn() {
      const project = await obtainProject();
      setImportingInto(project.id);
      const path = withQuery(importsOf(project), { ...query, fileName: file.name.slice(0, 200) });
      return { project, result: await api.post<ImportResult>(path, file) };
    },
  });
  const preview = useReading<FilePreview>(
    project ? withQuery(importsOf(project), { ...query, dryRun: true }) : withQuery('/files/preview', query),
    file,
    !importing.isPending && !importing.isSuccess,
  );
  const ownColumns = useReading<Columns>(withQuery('/files/columns', query), file, preview.isError);
  const progress = useProgress('import', importingInto);
  const handOver = saysVersions(preview.error) ? onListsVersions : undefined;
  useEffect(() => handOver?.(), [handOver]);
  if (handOver) return <Loading />;
  if (importing.data) return <Imported {...importing.data} />;

  const timeZone = project?.timeZone ?? 'UTC';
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
        <ImportPreview result={result} timeZone={settled.timeZone || timeZone} />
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
            timeZone={timeZone}
          />
        </Card>
      )}
    </>
  );
}
