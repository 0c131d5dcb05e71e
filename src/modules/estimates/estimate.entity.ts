import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { Analysis } from '../../core/analyze.js';
import type { EstimateSummary } from './estimate.schemas.js';

@Entity('estimates')
export class EstimateEntity {
  @PrimaryGeneratedColumn('identity', { type: 'bigint' }) id!: number;
  @Column('uuid') releaseId!: string;
  @Column('timestamptz') computedAt!: Date;
  @Column('timestamptz') asOf!: Date;
  /** It holds the escapes too, so that the overview need not read the analysis. Early estimates lack them. */
  @Column('jsonb') summary!: EstimateSummary & { escapes?: Analysis['escapes'] };
  /** Null once retention has left only the summary. A release's latest estimate always has it. */
  @Column('json', { nullable: true }) analysis!: Analysis | null;
}
