import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { FileSummary } from './import.schemas.js';

@Entity('imports')
export class ImportEntity {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid') projectId!: string;
  /** Its place among the project's imports. */
  @Column('integer') position!: number;
  /** The same for the same file read the same way. */
  @Column('text') fingerprint!: string;
  @Column('text', { nullable: true }) fileName!: string | null;
  @Column('timestamptz', { nullable: true }) completeUntil!: Date | null;
  @Column('json') summary!: FileSummary;
  @Column('text') createdBy!: string;
  @Column('timestamptz') createdAt!: Date;
}
