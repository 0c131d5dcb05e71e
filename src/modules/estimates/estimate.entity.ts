import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { Analysis } from '../../core/analyze.js';
import type { EstimateSummary } from './estimate.schemas.js';

@Entity('estimates')
export class EstimateEntity {
  @PrimaryGeneratedColumn('identity', { type: 'bigint' }) id!: number;
  @Column('uuid') releaseId!: string;
  @Column('timestamptz') computedAt!: Date;
  @Column('timestamptz') asOf!: Date;
  @Column('jsonb') summary!: EstimateSummary;
  /** Null once retention has left only the summary. A release's latest estimate always has it. */
  @Column('json', { nullable: true }) analysis!: Analysis | null;
}
