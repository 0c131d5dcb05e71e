import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { parsePastAsOf } from '../../core/as-of.js';
import { selectorOf, type Scope } from '../../core/defects/scope.js';
import { DAY_MS } from '../../core/time.js';
import { Clock } from '../../platform/clock.js';
import { epochMs } from '../../platform/database/epoch-ms.js';
import { Backgrounds } from '../context/backgrounds.js';
import { IssueFilter } from '../issues/issue-filter.js';
import type { ProjectEntity } from '../projects/project.entity.js';
import type { ReleaseEntity } from '../releases/release.entity.js';
import { SourcesService } from '../sources/sources.service.js';
import type { Evidence, ForecastInput } from './evidence.js';
import { observationOf, type Observation, type ObservationFacts } from './observation.js';

/** A tracker's clock, or a file's time zone, may be this far ahead of ours. */
const AHEAD_MS = DAY_MS;

const FACTS = `
  SELECT ${epochMs('greatest(vouched_until, (SELECT max(complete_until) FROM imports WHERE project_id = $1))')} AS "coveredUntil",
    ${epochMs('listening_since')} AS "listeningSince",
    ${epochMs('(SELECT max(found_at) FROM issues WHERE project_id = $1 AND found_at <= $2)')} AS "lastFoundAt",
    (SELECT count(*) FROM issues WHERE project_id = $1 AND found_at > $2 AND left_out IS NULL) AS "defectsDatedAhead"
  FROM projects WHERE id = $1`;

export interface EvidenceQuestion {
  project: ProjectEntity;
  scope: Scope;
  /** A second scope that the defects must be in too. */
  narrowedTo?: Scope;
}

@Injectable()
export class EvidenceService {
  constructor(
    private readonly database: DataSource,
    private readonly sources: SourcesService,
    private readonly backgrounds: Backgrounds,
    private readonly clock: Clock,
  ) {}

  async observation(projectId: string): Promise<Observation> {
    const now = this.clock.now();
    const [sources, [facts]] = await Promise.all([
      this.sources.list(projectId),
      this.database.query<Omit<ObservationFacts, 'sources'>[]>(FACTS, [projectId, new Date(now + AHEAD_MS)]),
    ]);
    return observationOf({ sources, ...facts }, now);
  }

  /** Takes a release, or any other scope of its project. `asOf` is a user's date or time, which vouches for the history. */
  async of(question: EvidenceQuestion, asOf?: string): Promise<Evidence & Pick<Observation, 'listening'>> {
    const { project, scope } = question;
    const vouched = asOf === undefined ? undefined : parsePastAsOf(asOf, project.timeZone, this.clock.now());
    const { completeUntil, listening, gap, warnings } = await this.observation(project.id);
    // Past the scope's last day nothing could be found, and that is not quiet.
    const end = Math.min(vouched ?? completeUntil, selectorOf(scope, project.timeZone).until ?? Infinity);
    const filter = this.filterOf(question, end);
    const [{ packedDefects }] = await this.database.query<{ packedDefects: string }[]>(
      `SELECT coalesce(json_agg(json_build_array(${epochMs('found_at')}, open, ${epochMs('resolved_at')}, severity)), '[]')::text AS "packedDefects"
       FROM issues WHERE ${filter.where}`,
      filter.parameters,
    );
    const caveats = vouched === undefined ? { gap, warnings } : { gap: null, warnings: [] };
    return { packedDefects, asOf: end, looksBack: vouched !== undefined, listening, ...caveats };
  }

  async forForecast(release: ReleaseEntity, asOf?: string): Promise<ForecastInput & Pick<Observation, 'listening'>> {
    const [evidence, background] = await Promise.all([this.of(release, asOf), this.backgrounds.of(release)]);
    return { evidence, background, listening: evidence.listening };
  }

  filterOf({ project, scope, narrowedTo = {} }: EvidenceQuestion, asOf: number): IssueFilter {
    return new IssueFilter(project.id)
      .onlyDefects()
      .selectedBy({ ...selectorOf(scope, project.timeZone), until: asOf })
      .selectedBy(selectorOf(narrowedTo, project.timeZone));
  }
}
