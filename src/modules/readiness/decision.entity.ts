import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { Verdict } from '../../core/readiness/readiness.js';
import type { Decision, FrozenEvidence } from './decision.schemas.js';

/** A trigger refuses every update, and every delete but that of the project. */
@Entity('decisions')
export class DecisionEntity {
  @PrimaryGeneratedColumn('uuid') id!: string;
  @Column({ type: 'bigint', insert: false }) position!: number;
  @Column('uuid') projectId!: string;
  @Column('uuid') releaseId!: string;
  @Column('text') releaseKey!: string;
  @Column('text') decision!: Decision['decision'];
  @Column('text') reason!: string;
  @Column('text') verdict!: Verdict;
  @Column('text') decidedBy!: string;
  @Column('timestamptz') decidedAt!: Date;
  /** Copies, which no retention reaches. Left out of lists for their size. */
  @Column('json', { select: false }) evidence!: FrozenEvidence;
}
