import type { Verdict } from '../../core/readiness/readiness.js';
import { VERDICT_LABELS } from '../../core/readiness/verdict.js';
import type { OverviewProject, OverviewRelease, OverviewSource } from '../readiness/overview.schemas.js';
import type { NotificationEvent } from './notification.schemas.js';

export type News = Pick<NotificationEvent, 'type'> & {
  path: string;
  data: Omit<NotificationEvent['data'], 'url' | 'project'>;
};

/** Something that a channel watches. */
export interface Subject {
  id: string;
  /** Null while it cannot be told. */
  state: string | null;
  /** What a channel assumes until it hears otherwise. Without one, the first state is taken in silence. */
  assumed?: string;
  newsSince(previous: string): News;
}

const pathOf = ({ key }: OverviewProject): string => `/projects/${encodeURIComponent(key)}`;

export function subjectsOf(project: OverviewProject): Subject[] {
  // Once a release has shipped, whether it is ready to is no news.
  return [
    ...project.releases.filter(({ state }) => state === 'planned').map((release) => releaseSubject(project, release)),
    ...project.sources.map((source) => sourceSubject(project, source)),
  ];
}

function releaseSubject(project: OverviewProject, release: OverviewRelease): Subject {
  const { id, key, name, verdict, summary } = release;
  // Each new defect makes a release stale for a moment. That is not news, though `not-ready` cannot wait for a lull.
  const isMomentary = release.stale && !release.fitFailed && verdict !== 'not-ready';
  return {
    id,
    state: isMomentary ? null : verdict,
    newsSince(previous) {
      const previousVerdict = previous as Verdict;
      const was = VERDICT_LABELS[previousVerdict].toLowerCase();
      return {
        type: 'verdict.changed',
        path: `${pathOf(project)}/releases/${encodeURIComponent(key)}`,
        data: {
          headline: `${project.name}, ${name}: ${VERDICT_LABELS[verdict]} (was ${was})`,
          detail: summary,
          release: { key, name },
          verdict,
          previousVerdict,
        },
      };
    },
  };
}

function sourceSubject(project: OverviewProject, { id, name, health }: OverviewSource): Subject {
  const isDown = health.status === 'failing' || health.status === 'silent';
  return {
    id,
    state: isDown ? 'down' : 'up',
    assumed: 'up',
    newsSince: () => ({
      type: isDown ? 'source.failing' : 'source.recovered',
      path: pathOf(project),
      data: {
        headline: `${project.name}: the source ${name} ${isDown ? `is ${health.status}` : 'works again'}`,
        detail: health.reason,
        source: { id, name, status: health.status },
      },
    }),
  };
}
