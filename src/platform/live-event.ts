/** The name of the connection on which each running Faultcast process listens. */
export const LISTENER_NAME = 'faultcast listener';

/** Something changed. It says where, and readers fetch the rest. */
export interface LiveEvent {
  /** `missed` stands for any that were lost while the database was away. */
  topic: 'estimate' | 'readiness' | 'source' | 'import' | 'backtest' | 'report' | 'missed';
  projectId?: string;
  /** Of the release, source, import or report. */
  id?: string;
  /** For an import or a backtest under way: the share that is done, 0 to 1. */
  progress?: number;
}
