import type { Identity } from '../../core/defects/identity.js';
import { withEvent } from '../../core/defects/issue-record.js';
import type { IssueEvent } from '../../core/defects/issue.js';
import type { ProjectChange } from '../projects/project-changes.js';
import type { SourceEntity } from '../sources/source.entity.js';
import { indexOfCandidates } from './candidates.js';
import { IssueEdits } from './issue-edits.js';
import { storableSnapshot } from './storable-snapshot.js';
import { newIssue } from './stored-issue.js';

/** Stores what a source has said, in order, and marks the affected releases stale. Tells for each event whether it was news. */
export async function applyEvents(
  change: ProjectChange,
  source: Pick<SourceEntity, 'id' | 'tracker'>,
  givenEvents: IssueEvent[],
  now: number,
): Promise<boolean[]> {
  if (givenEvents.length === 0) return [];
  const origin = { sourceId: source.id, tracker: source.tracker };
  const events = givenEvents.map((event) => ({ ...event, issue: storableSnapshot(event.issue) }));
  const identities = events.map(({ issue }): Identity => ({ ...issue, ...origin }));
  const index = await indexOfCandidates(change.manager, change.project, identities);

  const edits = new IssueEdits();
  const news = events.map((event, position) => {
    const known = index.find(identities[position], () => false);
    const issue = known ?? newIssue({});
    if (!known) edits.add(issue);
    const isNews = edits.edit(issue, { ...origin, tracked: withEvent(issue.tracked, event, now) });
    index.add(issue);
    return isNews;
  });
  await edits.save(change);
  return news;
}
