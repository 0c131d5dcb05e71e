import type { ReactNode } from 'react';
import { api, API } from '../../api/client.js';
import { useApi } from '../../api/queries.js';
import { useCan } from '../../api/session.js';
import type { Badge } from '../../api/types.js';
import { useProject } from '../../app/current-project.js';
import { Card } from '../../ui/card.js';
import { CopyField } from '../../ui/copy-field.js';
import { ActionButton } from '../../ui/dialog.js';
import { useRelease } from '../current-release.js';

export function PipelineCard(): ReactNode {
  const project = useProject();
  const { key, path } = useRelease();
  const badge = useApi<Badge>(`${path}/badge`).data;
  const isAdmin = useCan('admin');
  return (
    <Card title="In your pipeline">
      <CopyField
        label="Command"
        value={`faultcast gate --url ${location.origin} --project ${project.key} --release ${key}`}
        hint="Set FAULTCAST_TOKEN to a token that can read. It exits 0 if ready, 1 if not, and 2 on insufficient evidence."
      />
      <div className="row spread">
        <img src={`${API}${path}/badge.svg`} alt="The badge with this release's verdict" height={20} />
        {badge && isAdmin && (
          <ActionButton
            label={badge.public ? 'Make the badge private' : 'Make the badge public'}
            action={() => api.put(`${path}/badge`, { public: !badge.public })}
          />
        )}
      </div>
      {badge?.url && (
        <CopyField label="Badge address" value={badge.url} hint="Anyone who has it can see the verdict." />
      )}
    </Card>
  );
}
