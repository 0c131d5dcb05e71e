import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { VERDICTS, type Verdict } from '../../core/readiness/readiness.js';
import { doubted } from '../../core/readiness/verdict.js';
import type { Warning } from '../../core/warning.js';
import { Clock } from '../../platform/clock.js';
import { isoOrNull } from '../../platform/http/fields.js';
import { Metrics, type GaugeSample } from '../../platform/metrics.js';
import { ProjectEntity } from '../projects/project.entity.js';
import { stateOf } from '../releases/shipping.js';
import { healthOf } from '../sources/health.js';
import { SourceEntity } from '../sources/source.entity.js';
import { CONTEXT_CHANGED } from './context-revision.js';
import { CONTEXT_DOUBT, NOT_YET_JUDGED, sourceDoubts, stalenessDoubts, type Freshness } from './doubts.js';
import type { Overview, OverviewProject, OverviewRelease } from './overview.schemas.js';

type Row = Freshness &
  Omit<OverviewRelease, 'state' | 'verdict' | 'summary' | 'stale' | 'fitFailed' | 'asOf'> & {
    projectId: string;
    shipped: boolean;
    revision: number | null;
    contextChanged: boolean;
    verdict: Verdict | null;
    summary: string | null;
    asOf: Date | null;
  };

const RELEASES = `
  SELECT releases.id, project_id AS "projectId", key, name, archived, to_char(target_date, 'YYYY-MM-DD') AS "targetDate",
    to_char(release_date, 'YYYY-MM-DD') AS "releaseDate", shipped, campaign,
    data_revision AS "dataRevision", fitted_revision AS "fittedRevision", next_refit_at AS "nextRefitAt", fit_error AS "fitError",
    revision, ${CONTEXT_CHANGED} AS "contextChanged", verdict, assessments.summary, ready_date AS "readyDate", target_chance AS "targetChance",
    as_of AS "asOf", estimates.summary - 'rate' - 'escapes' AS estimate, (estimates.summary #- '{escapes,basis}') -> 'escapes' AS escapes,
    (SELECT decision FROM decisions WHERE release_id = releases.id ORDER BY position DESC LIMIT 1) AS decision
  FROM releases
  LEFT JOIN assessments ON assessments.release_id = releases.id
  LEFT JOIN estimates ON estimates.id = estimate_id
  WHERE $1::uuid IS NULL OR project_id = $1
  ORDER BY created_at, key`;

function present(row: Row, aboutSources: Warning[], now: number): OverviewRelease {
  const {
    id,
    key,
    name,
    archived,
    targetDate,
    releaseDate,
    campaign,
    readyDate,
    targetChance,
    estimate,
    escapes,
    decision,
  } = row;
  const staleness = row.contextChanged ? [CONTEXT_DOUBT] : stalenessDoubts(row, row.revision, now);
  const stored = { verdict: row.verdict ?? 'insufficient-evidence', summary: row.summary ?? NOT_YET_JUDGED };
  const { verdict, summary } = doubted(stored, [...aboutSources, ...staleness]);
  return {
    id,
    key,
    name,
    archived,
    targetDate,
    releaseDate,
    state: stateOf(row),
    campaign,
    verdict,
    summary,
    stale: staleness.length > 0,
    fitFailed: row.fitError !== null,
    readyDate,
    targetChance,
    asOf: isoOrNull(row.asOf),
    estimate,
    escapes,
    decision,
  };
}

/** Reads stored rows only: nothing is computed, however many releases there are. */
@Injectable()
export class OverviewService {
  constructor(
    private readonly database: DataSource,
    private readonly clock: Clock,
    metrics: Metrics,
  ) {
    const help = '1 for the verdict that a release has, 0 for the other two.';
    metrics.gauge('release_verdict', help, ['project', 'release', 'verdict'], () => this.verdictSamples());
  }

  /** Of one project, or of all. */
  async read(projectId: string | null): Promise<Overview> {
    const { manager } = this.database;
    const [projectRows, sourceRows, releaseRows] = await Promise.all([
      manager.find(ProjectEntity, { where: projectId ? { id: projectId } : {}, order: { name: 'ASC', key: 'ASC' } }),
      manager.find(SourceEntity, { where: projectId ? { projectId } : {}, order: { createdAt: 'ASC' } }),
      manager.query<Row[]>(RELEASES, [projectId]),
    ]);
    const now = this.clock.now();
    const projects = new Map<string, OverviewProject>(
      projectRows.map(({ id, key, name }) => [id, { id, key, name, sources: [], releases: [] }]),
    );
    for (const source of sourceRows) {
      const { id, name, tracker } = source;
      projects.get(source.projectId)?.sources.push({ id, name, tracker, health: healthOf(source, now) });
    }
    for (const row of releaseRows) {
      const project = projects.get(row.projectId);
      project?.releases.push(present(row, sourceDoubts(project.sources), now));
    }
    return { projects: [...projects.values()] };
  }

  private async verdictSamples(): Promise<GaugeSample[]> {
    return (await this.read(null)).projects.flatMap((project) =>
      project.releases
        .filter(({ archived }) => !archived)
        .flatMap((release) =>
          VERDICTS.map((verdict) => ({
            labels: { project: project.key, release: release.key, verdict },
            value: Number(verdict === release.verdict),
          })),
        ),
    );
  }
}
