import { Column, Entity, JoinColumn, ManyToOne, PrimaryGeneratedColumn, type Relation } from 'typeorm';
import type { Scope } from '../../core/defects/scope.js';
import type { Gate } from '../../core/readiness/gate.js';
import { ProjectEntity } from '../projects/project.entity.js';

export const ALL_RELEASE = 'all';

@Entity('releases')
export class ReleaseEntity {
  @PrimaryGeneratedColumn('uuid') id!: string;
  @Column('uuid') projectId!: string;
  @ManyToOne(() => ProjectEntity, { eager: true })
  @JoinColumn({ name: 'project_id' })
  project!: Relation<ProjectEntity>;
  @Column('text') key!: string;
  @Column('text') name!: string;
  @Column('jsonb') scope!: Scope;
  @Column('jsonb') gate!: Gate;
  @Column('date', { nullable: true }) targetDate!: string | null;
  /** When it shipped, or is planned to. */
  @Column('date', { nullable: true }) releaseDate!: string | null;
  /** Kept while it is archived. A planned date does not set it by passing. */
  @Column('boolean', { default: false }) shipped!: boolean;
  /** Otherwise `releaseDate` and `shipped` are copies of its version's. */
  @Column('boolean', { default: false }) hasOwnDate!: boolean;
  /** Always set while it has test effort on record. */
  @Column('boolean', { default: false }) campaign!: boolean;
  /** An archived release is refitted when its defects change, but not as days pass. */
  @Column('boolean', { default: false }) archived!: boolean;

  /** Rises with each change that calls for a refit. */
  @Column('bigint', { default: 1 }) dataRevision!: number;
  /** The dataRevision behind the latest estimate. */
  @Column('bigint', { default: 0 }) fittedRevision!: number;
  /** The dataRevision whose fit threw `fitError`. */
  @Column('bigint', { default: 0 }) failedRevision!: number;
  @Column('text', { nullable: true }) fitError!: string | null;
  @Column('bigint', { nullable: true }) estimateId!: number | null;
  @Column('timestamptz', { nullable: true }) lastFitAt!: Date | null;
  @Column('timestamptz', { nullable: true }) nextRefitAt!: Date | null;
  @Column('timestamptz') createdAt!: Date;
}
