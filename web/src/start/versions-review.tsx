import { useMutation } from '@tanstack/react-query';
import { ArrowRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { api } from '../api/client.js';
import { projectPath, withQuery } from '../api/paths.js';
import type { Project, VersionImport } from '../api/types.js';
import { amount, plural } from '../lib/format.js';
import { useSettled } from '../lib/hooks.js';
import { Button, LinkButton } from '../ui/button.js';
import { Card } from '../ui/card.js';
import { Figure, Figures } from '../ui/figures.js';
import { ErrorNotice, Loading } from '../ui/states.js';
import { Notice } from '../ui/tone.js';
import { ReadingOptions, type ImportOptions } from './reading-options.js';
import { useReading } from './use-reading.js';

const EXAMPLE_ROWS = 5;

function Preview({ versions, matched, ignored, layout }: VersionImport): ReactNode {
  const examples = ignored.slice(0, EXAMPLE_ROWS).map(({ row, reason }) => `row ${row} ${reason}`);
  return (
    <>
      <Figures>
        <Figure label="Versions with a date" value={amount(versions)} />
        <Figure label="Named by a defect" value={amount(matched)} />
        <Figure label="Rows left out" value={amount(ignored.length)} note={examples.join(', ')} />
      </Figures>
      {matched === 0 && (
        <Notice tone="unsure">
          No defect of this project names any of these versions. Check that they are spelt as in your tracker.
        </Notice>
      )}
      {layout.notes.map((note) => (
        <Notice key={note} tone="info">
          {note}
        </Notice>
      ))}
    </>
  );
}

function Imported({ project, result }: { project: Project; result: VersionImport }): ReactNode {
  const path = projectPath(project.key);
  return (
    <div className="stack narrow">
      <Notice tone="good">
        Imported the dates of {plural(result.versions, 'version')}. New or changed: {amount(result.changed ?? 0)}.
      </Notice>
      <div className="row">
        <LinkButton kind="primary" icon={ArrowRight} to={path} autoFocus>
          All releases
        </LinkButton>
        <LinkButton to={`${path}/settings/versions`}>See the versions</LinkButton>
      </div>
    </div>
  );
}

interface Props {
  file: File;
  project: Project;
  /** For a file that was only guessed to list versions. */
  onReadAsDefects?: () => void;
  onBack: () => void;
}

export function VersionsReview({ file, project, onReadAsDefects, onBack }: Props): ReactNode {
  const [options, setOptions] = useState<ImportOptions>({});
  const settled = useSettled(options);
  const { sheet, dateOrder, timeZone, encoding, separator } = settled;
  const pathOf = (dryRun?: true): string =>
    withQuery(`${projectPath(project.key)}/versions/imports`, {
      sheet,
      dateOrder,
      timeZone,
      encoding,
      separator,
      dryRun,
    });
  const importing = useMutation({ mutationFn: () => api.post<VersionImport>(pathOf(), file) });
  const preview = useReading<VersionImport>(pathOf(true), file, !importing.isPending && !importing.isSuccess);
  if (importing.data) return <Imported project={project} result={importing.data} />;

  const result = preview.data;
  const isCurrent = result && options === settled && !preview.isFetching;
  return (
    <>
      <div className="row">
        <Button kind="primary" disabled={!isCurrent} busy={importing.isPending} onClick={() => importing.mutate()}>
          {result ? `Import ${plural(result.versions, 'release date')}` : 'Import'}
        </Button>
        <Button disabled={importing.isPending} onClick={onBack}>
          Choose another file
        </Button>
        {onReadAsDefects && (
          <Button kind="quiet" onClick={onReadAsDefects}>
            Its rows are defects
          </Button>
        )}
      </div>
      <ErrorNotice error={importing.error ?? preview.error} />
      {result ? <Preview {...result} /> : preview.isPending && <Loading />}
      <Card title="How the file is read" about="Change anything that was misread. The preview follows.">
        <ReadingOptions options={options} onChange={setOptions} layout={result?.layout} timeZone={project.timeZone} />
      </Card>
    </>
  );
}
