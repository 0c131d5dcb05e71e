import type { Identity } from '../../core/defects/identity.js';
import type { IssueIndex } from '../../core/defects/issue-index.js';
import { withEvent } from '../../core/defects/issue-record.js';
import type { IssueEvent } from '../../core/defects/issue.js';
import { together } from '../../platform/database/together.js';
import type { ProjectChange } from '../projects/project-changes.js';
import type { SourceEntity } from '../sources/source.entity.js';
import { indexOfCandidates } from './candidates.js';
import { IssueEdits } from './issue-edits.js';
import { newIssue, type StoredIssue } from './stored-issue.js';

type Source = Pick<SourceEntity, 'id' | 'tracker'>;

function identityIn({ issue }: IssueEvent, { id, tracker }: Source): Identity {
  const { externalId, key, title, createdAt } = issue;
  return { externalId, key, title, createdAt, sourceId: id, tracker };
}

/** The edits that follow from what a source has said. Its events must have been through `storableEvent`. */
export class EventEdits {
  private constructor(
    private readonly edits: IssueEdits,
    private readonly source: Source,
    private readonly index: IssueIndex<StoredIssue>,
  ) {}

  /** Loads the issues that `events` may be about. Any of those events can then be applied. */
  static async prepare(change: ProjectChange, source: Source, events: IssueEvent[]): Promise<EventEdits> {
    const identities = events.map((event) => identityIn(event, source));
    const [edits, index] = await together(
      IssueEdits.open(change),
      indexOfCandidates(change.manager, change.project, identities),
    );
    return new EventEdits(edits, source, index);
  }

  /** Whether the event was news. */
  apply(event: IssueEvent, now: number): boolean {
    const known = this.index.find(identityIn(event, this.source), () => false);
    const issue = known ?? newIssue(null);
    if (!known) this.edits.add(issue);
    const tracked = withEvent(issue.tracked, event, now);
    const isNews = this.edits.edit(issue, { sourceId: this.source.id, tracker: this.source.tracker, tracked });
    this.index.add(issue);
    return isNews;
  }

  /** Marks the affected releases stale too. */
  save(): Promise<void> {
    return this.edits.save();
  }
}
