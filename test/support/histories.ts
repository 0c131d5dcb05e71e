const DAY = 86_400_000;

export const iso = (instant: number) => new Date(instant).toISOString();

/** Evenly spaced quantiles of an exponential law: a release whose defect reports fade. */
export function fadingIssues({ count = 60, start = Date.UTC(2025, 0, 1), meanDays = 30, prefix = 'APP' } = {}) {
  return Array.from({ length: count }, (_, index) => ({
    key: `${prefix}-${index + 1}`,
    createdAt: iso(start + Math.round(-Math.log(1 - index / count) * meanDays * 86_400) * 1000),
  }));
}

export function csvOf(rows: object[]) {
  const columns = Object.keys(rows[0]);
  return [columns, ...rows.map((row) => columns.map((column) => row[column] ?? ''))]
    .map((cells) => cells.join(','))
    .join('\n');
}

/** A GitHub `issues` event, cut down to what Faultcast reads. */
export function githubEvent(action: string, { number = 1, labels = ['bug'], ...fields } = {}) {
  const created = fields.created_at ?? iso(Date.UTC(2025, 5, 1) + (number % 100) * DAY);
  return {
    action,
    repository: { full_name: 'acme/app' },
    issue: {
      id: 9000 + number,
      number,
      title: `Issue ${number}`,
      html_url: `https://github.example/acme/app/issues/${number}`,
      state: 'open',
      labels: labels.map((name) => ({ name })),
      created_at: created,
      updated_at: created,
      closed_at: null,
      ...fields,
    },
  };
}
