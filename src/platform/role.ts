/** What this process does. */
export class Role {
  constructor(
    readonly servesApi: boolean,
    readonly runsJobs: boolean,
  ) {}
}
