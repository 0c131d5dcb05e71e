import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { Report } from '../../core/reports/report.js';
import type { Calculation } from './calculation.js';

@Entity('reports')
export class ReportEntity {
  @PrimaryGeneratedColumn('uuid') id!: string;
  /** Set where its author's token was limited to a project. Only that project's releases can then be named. */
  @Column('uuid', { nullable: true }) projectId!: string | null;
  @Column('text') kind!: string;
  @Column('text') title!: string;
  /** The document as it was written, comments and all. */
  @Column('text') source!: string;
  @Column('json', { nullable: true }) report!: Report | null;
  @Column('timestamptz', { nullable: true }) computedAt!: Date | null;
  /** Why the latest queued calculation failed. */
  @Column('text', { nullable: true }) error!: string | null;
  @Column('uuid', { nullable: true }) jobId!: string | null;
  /** What waits on the queue. It replaces the document and its report only if it succeeds. */
  @Column('json', { nullable: true, select: false }) job!: Calculation | null;
  @Column('text') createdBy!: string;
  @Column('timestamptz') createdAt!: Date;
}
