import { Column, Entity, PrimaryColumn } from 'typeorm';

/** A date that was imported or set for a version, which need not have a release or any defect. */
@Entity('version_dates')
export class VersionDateEntity {
  @PrimaryColumn('uuid') projectId!: string;
  /** The name in lower case, as scopes match it. */
  @PrimaryColumn('text') key!: string;
  @Column('text') name!: string;
  @Column('date') releaseDate!: string;
  /** Whether the date was past when it was given. Otherwise it is a plan, and stays one when its day has come. */
  @Column('boolean') shipped!: boolean;
}
