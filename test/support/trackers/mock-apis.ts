import { aBug, bugzillaBug, githubIssue, gitlabIssue, iso, jiraIssue, labelOf } from './bugs.js';
import { basic } from './deliveries.js';

// Each API with the traps that its integrators report: defaults that hide issues, silent caps and silent failures.

const NOT_FOUND = { status: 404, body: { message: 'Not Found' } };
const UNAUTHORIZED = { status: 401, body: { message: 'Bad credentials' } };

function listed(mock, since, byCreation) {
  const time = byCreation ? 'createdAt' : 'updatedAt';
  return mock.bugs
    .filter((bug) => bug.project === 'app' && bug.updatedAt >= (since || 0))
    .sort((a, b) => a[time] - b[time]);
}

function linkWith(url, name, value) {
  const next = new URL(url);
  next.searchParams.set(name, value);
  return `<${url.origin}/first>; rel="first", <${next}>; rel="next"`;
}

function github({ url, path, query, headers }, mock) {
  if (headers.authorization !== `Bearer ${mock.credential}`) return UNAUTHORIZED;
  if (!headers['user-agent']) return { status: 403 };
  const [, issues, number] = /^\/api\/v3\/repos\/acme\/app(\/issues)?(?:\/(\d+))?$/i.exec(path) ?? [null, null];
  if (issues === null) return NOT_FOUND;
  if (!issues) return { body: { full_name: 'acme/app', has_issues: true } };
  if (number) {
    const bug = mock.bugs.find((candidate) => candidate.number === Number(number));
    return bug ? { body: githubIssue(bug) } : { status: 410 };
  }
  if (query.page) return { status: 422, body: { message: 'Use cursor based pagination' } };
  const all = listed(mock, Date.parse(query.since), query.sort === 'created').filter(
    (bug) => query.state === 'all' || !bug.closed,
  );
  const start = Number(query.after ?? 0);
  const end = start + mock.pageSize;
  const pullRequest = { ...githubIssue(aBug(0)), pull_request: {} };
  return {
    headers: end < all.length ? { link: linkWith(url, 'after', end) } : {},
    body: [...all.slice(start, end).map(githubIssue), pullRequest],
  };
}

function gitlab({ url, path, query, headers }, mock) {
  if (headers['private-token'] !== mock.credential) return UNAUTHORIZED;
  if (path === '/api/v4/projects/acme%2Fapp')
    return { body: { id: 4, path_with_namespace: 'acme/app', permissions: { group_access: mock.access } } };
  const dress = (bug) => ({ ...gitlabIssue(bug), type: 'ISSUE', labels: [labelOf(bug)], milestone: { title: '2.0' } });
  const one = mock.bugs.find((bug) => path === `/api/v4/projects/4/issues/${bug.number}`);
  if (one) return { body: dress(one) };
  if (path !== '/api/v4/projects/4/issues') return NOT_FOUND;
  const all =
    query.scope === 'all' ? listed(mock, Date.parse(query.updated_after), query.order_by === 'created_at') : [];
  const page = Number(query.cursor ?? query.page ?? 1);
  const more = page * mock.pageSize < all.length;
  const byKeyset = more ? { link: linkWith(url, 'cursor', page + 1) } : {};
  const byOffset = { 'x-next-page': more ? page + 1 : '', 'x-total': all.length };
  return {
    headers: mock.hasKeyset && query.pagination === 'keyset' ? byKeyset : byOffset,
    body: all.slice((page - 1) * mock.pageSize, page * mock.pageSize).map(dress),
  };
}

function jiraMatches(jql, mock) {
  if (!/^project = 100\b/.test(jql)) return [];
  const [, epoch, date] = /updated >= (?:(\d+)|"(.+?)")/.exec(jql) ?? [];
  // The account lives west of UTC, so a date written in UTC would skip the last five hours.
  const since = date ? Date.parse(`${date.replace(' ', 'T')}-05:00`) : Number(epoch);
  return listed(mock, since, jql.includes('ORDER BY created'));
}

function jiraCommon(path, mock) {
  if (path.endsWith('/myself')) return { body: { timeZone: 'America/Panama' } };
  if (path.endsWith('/project/APP')) return { body: { id: '100', key: 'APP' } };
  const bug = mock.bugs.find(({ id }) => path.endsWith(`/issue/${id}`));
  return bug ? { body: jiraIssue(bug) } : NOT_FOUND;
}

function jiraCloud({ path, query, headers }, mock) {
  if (headers.authorization !== basic('me@example.com', mock.credential))
    return { headers: { 'x-seraph-loginreason': 'AUTHENTICATED_FAILED' }, body: { issues: [], isLast: true } };
  if (path.endsWith('/search')) return { status: 410 };
  if (path !== '/rest/api/3/search/jql') return jiraCommon(path, mock);
  const all = jiraMatches(query.jql, mock);
  const start = Number(query.nextPageToken?.replace('token+', '') ?? 0);
  const end = start + mock.pageSize;
  const issues = all.slice(start, end).map((bug) => (query.fields ? jiraIssue(bug) : { id: String(bug.id) }));
  return { body: { issues, ...(end < all.length && { nextPageToken: `token+${end}` }) } };
}

function jiraDataCenter({ path, query, headers }, mock) {
  if (headers.authorization !== `Bearer ${mock.credential}`) return UNAUTHORIZED;
  if (path !== '/rest/api/2/search') return jiraCommon(path, mock);
  const all = jiraMatches(query.jql, mock);
  const startAt = Number(query.startAt);
  const issues = all.slice(startAt, startAt + mock.pageSize).map(jiraIssue);
  return { body: { startAt, maxResults: Number(query.maxResults), total: all.length, issues } };
}

function bugzillaHistory(bug) {
  const change = (when, field_name, removed) => ({ when: iso(when), changes: [{ field_name, removed }] });
  const history = [
    change(bug.createdAt + 1000, 'resolution', ''),
    change(bug.createdAt + 2000, 'resolution', 'FIXED'),
    change(bug.closedAt, 'resolution', ''),
    change(bug.closedAt + 1000, 'status', 'RESOLVED'),
  ];
  return { id: bug.id, history };
}

/** A stock server, unless `keyHeader` names the header in which it takes the key. */
function bugzilla({ url, path, query, headers }, mock) {
  const key = mock.keyHeader ? headers[mock.keyHeader]?.replace('Bearer ', '') : query.api_key;
  if (key && key !== mock.credential)
    return { status: 400, body: { code: 306, message: `The key ${key} is invalid.` } };
  if (path === '/rest/whoami') return key ? { body: { id: 3 } } : { status: 401, body: { code: 410 } };
  if (path === '/rest/product') return { body: { products: query.names === 'My App' ? [{ name: 'My App' }] : [] } };
  if (path === '/rest/bug') {
    const all =
      key && query.product === 'My App'
        ? listed(mock, Date.parse(query.last_change_time), query.order === 'bug_id')
        : [];
    const offset = Number(query.limit) ? Number(query.offset) : 0;
    return { body: { bugs: all.slice(offset, offset + mock.pageSize).map(bugzillaBug) } };
  }
  const [, id, history] = /^\/rest\/bug\/(\d+)(\/history)?$/.exec(path) ?? [];
  const ids = mock.keyHeader ? [id] : [id, ...url.searchParams.getAll('ids')];
  const bugs = mock.bugs.filter((bug) => ids.includes(String(bug.id)));
  if (bugs.length === 0) return { status: 404, body: { code: 101 } };
  return { body: { bugs: bugs.map(history ? bugzillaHistory : bugzillaBug) } };
}

export const MOCK_APIS = {
  github: { answer: github, settings: { remoteProject: 'Acme/App' } },
  gitlab: { answer: gitlab, settings: { remoteProject: 'acme/app' } },
  'jira-cloud': { answer: jiraCloud, settings: { remoteProject: 'APP', user: 'me@example.com' } },
  'jira-data-center': { answer: jiraDataCenter, settings: { remoteProject: 'APP' } },
  bugzilla: { answer: bugzilla, settings: { remoteProject: 'My App' } },
};
