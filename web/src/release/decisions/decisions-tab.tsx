import { Gavel } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useList } from '../../api/queries.js';
import type { Decision } from '../../api/types.js';
import { Card } from '../../ui/card.js';
import { Empty, Loaded } from '../../ui/states.js';
import { useRelease } from '../current-release.js';
import { DecisionSummary } from './decision-summary.js';

export function DecisionsTab(): ReactNode {
  const { path } = useRelease();
  return (
    <Card title="Decisions">
      <Loaded query={useList<Decision>(`${path}/decisions`)}>
        {(decisions) =>
          decisions.length === 0 ? (
            <Empty icon={Gavel} title="Nothing decided yet">
              A decision to ship or hold is kept with the evidence of that moment.
            </Empty>
          ) : (
            <ul className="divided">
              {decisions.map((decision) => (
                <li key={decision.id} className="stack tight">
                  <DecisionSummary decision={decision} />
                  <div className="no-print">
                    <Link to={`${path}/decisions/${decision.id}`}>See the evidence, and what has arrived since</Link>
                  </div>
                </li>
              ))}
            </ul>
          )
        }
      </Loaded>
    </Card>
  );
}
