import { FileUp } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Page } from '../ui/page.js';
import { ImportReview } from './import-review.js';
import { useProjectChoice } from './project-choice.js';

export function ImportPage(): ReactNode {
  const choice = useProjectChoice('Named after the file');
  const [file, setFile] = useState<File>();
  if (file) {
    return (
      <Page title="Import a file" about={`${file.name}, into ${choice.chosen?.name ?? 'a new project'}`}>
        <ImportReview
          file={file}
          project={choice.chosen}
          obtainProject={() => choice.obtain(file.name.replace(/(?<=.)\.\w+$/, ''))}
          onBack={() => setFile(undefined)}
        />
      </Page>
    );
  }
  return (
    <Page title="Import a file" about="You will see how the file was read before any of it is stored." narrow>
      {choice.fields}
      <label className="drop">
        <FileUp />
        <strong>Drop an export here, or choose a file</strong>
        <span className="muted">
          CSV, Excel or JSON from Jira, GitHub, GitLab, Azure DevOps, Linear and others, or your own sheet.
        </span>
        <span className="muted">All it needs is the date on which each defect was reported.</span>
        <input type="file" onChange={({ target }) => setFile(target.files?.[0])} />
      </label>
    </Page>
  );
}
