import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { DefectRules } from '../../core/defects/rules.js';

@Entity('projects')
export class ProjectEntity {
  @PrimaryGeneratedColumn('uuid') id!: string;
  @Column('text') key!: string;
  @Column('text') name!: string;
  @Column('text') timeZone!: string;
  @Column('jsonb') defectRules!: DefectRules;
  @Column('timestamptz', { nullable: true }) vouchedUntil!: Date | null;
  /** Counts the transactions that have changed the project. */
  @Column('bigint', { default: 0 }) revision!: number;
  @Column('timestamptz') createdAt!: Date;
}
