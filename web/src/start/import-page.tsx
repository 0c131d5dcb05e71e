import { FileUp } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useUrlState } from '../lib/hooks.js';
import { Button } from '../ui/button.js';
import { Page } from '../ui/page.js';
import { Notice } from '../ui/tone.js';
import { ImportReview } from './import-review.js';
import { useProjectChoice } from './project-choice.js';
import { VersionsReview } from './versions-review.js';

const DEFECTS = {
  title: 'Import a file',
  prompt: 'Drop an export here, or choose a file',
  lines: [
    'CSV, Excel or JSON from Jira, GitHub, GitLab, Azure DevOps, Linear and others, or your own sheet.',
    'All it needs is the date on which each defect was reported.',
  ],
};
const VERSIONS = {
  title: 'Import release dates',
  prompt: 'Drop a list of versions here, or choose a file',
  lines: ['CSV, Excel or JSON with the columns “version” and “release date”.'],
};

/** What a file that was dropped as defects turned out to list, or was then said to. */
type Content = 'versions' | 'defects';

export function ImportPage(): ReactNode {
  const choice = useProjectChoice('Named after the file');
  const asksForVersions = useUrlState('kind')[0] === 'versions';
  const [file, setFile] = useState<File>();
  const [content, setContent] = useState<Content>();
  const back = (): void => {
    setFile(undefined);
    setContent(undefined);
  };

  if (!file) {
    const { title, prompt, lines } = asksForVersions ? VERSIONS : DEFECTS;
    return (
      <Page title={title} about="You will see how the file was read before any of it is stored." narrow>
        {choice.fields}
        <label className="drop">
          <FileUp />
          <strong>{prompt}</strong>
          {lines.map((line) => (
            <span key={line} className="muted">
              {line}
            </span>
          ))}
          <input type="file" onChange={({ target }) => setFile(target.files?.[0])} />
        </label>
      </Page>
    );
  }

  const project = choice.chosen;
  const about = `${file.name}, into ${project?.name ?? 'a new project'}`;
  if (!asksForVersions && content !== 'versions') {
    return (
      <Page title={DEFECTS.title} about={about}>
        <ImportReview
          file={file}
          project={project}
          obtainProject={() => choice.obtain(file.name.replace(/(?<=.)\.\w+$/, ''))}
          onListsVersions={content ? undefined : () => setContent('versions')}
          onBack={back}
        />
      </Page>
    );
  }
  const readAsDefects = asksForVersions ? undefined : (): void => setContent('defects');
  if (project) {
    return (
      <Page title={VERSIONS.title} about={about}>
        <VersionsReview file={file} project={project} onReadAsDefects={readAsDefects} onBack={back} />
      </Page>
    );
  }
  return (
    <Page title={VERSIONS.title} about={file.name} narrow>
      <Notice tone="info">
        This file lists versions and their dates. They belong to a project: choose one, or import its defects first.
      </Notice>
      {choice.existing && <div className="fields">{choice.existing}</div>}
      <div className="row">
        <Button onClick={back}>Choose another file</Button>
        {readAsDefects && (
          <Button kind="quiet" onClick={readAsDefects}>
            Its rows are defects
          </Button>
        )}
      </div>
    </Page>
  );
}
