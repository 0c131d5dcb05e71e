import { carried } from '../../core/defects/issue-record.js';
import type { IssueEvent, IssueSnapshot } from '../../core/defects/issue.js';
import { storableText } from '../../platform/database/storable-text.js';

const MAX_NAME_LENGTH = 255;
const MAX_TEXT_LENGTH = 2000;
const MAX_LIST_LENGTH = 200;

function storable(value: unknown, field: string): unknown {
  if (Array.isArray(value))
    return value.slice(0, MAX_LIST_LENGTH).map((item: string) => storableText(item, MAX_NAME_LENGTH));
  if (typeof value !== 'string') return value;
  return storableText(value, field === 'title' || field === 'url' ? MAX_TEXT_LENGTH : MAX_NAME_LENGTH);
}

/** Odd or endless text must not cost us the defect. */
export function storableSnapshot(snapshot: IssueSnapshot): IssueSnapshot {
  return carried(snapshot, storable);
}

export function storableEvent(event: IssueEvent): IssueEvent {
  return { ...event, issue: storableSnapshot(event.issue) };
}
