import { useMutation } from '@tanstack/react-query';
import { FileUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { Page } from '../ui/page.js';
import { ErrorNotice } from '../ui/states.js';
import { ImportReview } from './import-review.js';
import { useProjectChoice } from './project-choice.js';
import { useProvisionalProject } from './provisional-project.js';

export function ImportPage(): ReactNode {
  const choice = useProjectChoice('Named after the file');
  const dropped = useMutation({
    mutationFn: async (file: File) => ({ file, ...(await choice.obtain(file.name.replace(/(?<=.)\.\w+$/, ''))) }),
  });
  const keepProject = useProvisionalProject(dropped.data?.isNew ? dropped.data.project : undefined);
  if (dropped.data) {
    const { file, project } = dropped.data;
    return (
      <Page title="Import a file" about={`${file.name}, into ${project.name}`}>
        <ImportReview file={file} project={project} keepProject={keepProject} onBack={dropped.reset} />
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
        <input
          type="file"
          disabled={dropped.isPending}
          onChange={({ target }) => target.files?.[0] && dropped.mutate(target.files[0])}
        />
      </label>
      <ErrorNotice error={dropped.error} />
    </Page>
  );
}
