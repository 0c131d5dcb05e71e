import { deliver } from '../support/api.js';
import { fadingIssues, iso } from '../support/histories.js';
import { DAY } from '../support/service.js';

/** 60 defects, all fixed, that faded out months ago while a healthy source listened. The default gate passes. */
export async function quietProject(service, fields = {}) {
  const project = await service.newProject(fields);
  const source = await service.newSource(project);
  const issues = fadingIssues({ start: service.now() - 300 * DAY }).map((issue, index) => ({
    ...issue,
    title: `Fault number ${index + 1}`,
    severity: ['major', 'minor', 'critical'][index % 3],
    components: [index % 4 === 0 ? 'Search' : 'Checkout'],
    affectedVersions: [index < 20 ? '1.0' : '1.1'],
    resolvedAt: iso(Date.parse(issue.createdAt) + 5 * DAY),
  }));
  await deliver(source, issues);
  await service.freshEstimate(project);
  return { project, source, issues, release: `${project}/releases/all` };
}
