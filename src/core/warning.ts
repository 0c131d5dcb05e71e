export interface Warning {
  /** Stable, kebab-case. */
  code: string;
  message: string;
}
