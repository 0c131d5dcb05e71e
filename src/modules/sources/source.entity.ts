import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { Tracker } from '../../formats/trackers/index.js';

@Entity('sources')
export class SourceEntity {
  @PrimaryGeneratedColumn('uuid') id!: string;
  @Column('uuid') projectId!: string;
  @Column('text') tracker!: Tracker;
  @Column('text') name!: string;
  @Column('text') sealedSecret!: string;
  /** Still accepted for a while after a rotation, so that no delivery is lost while the tracker is updated. */
  @Column('text', { nullable: true }) sealedOldSecret!: string | null;
  @Column('timestamptz', { nullable: true }) oldSecretExpiresAt!: Date | null;
  @Column('integer', { nullable: true }) silentAfterDays!: number | null;
  /** The last authentic delivery or finished poll. */
  @Column('timestamptz', { nullable: true }) lastHeardAt!: Date | null;
  @Column('bigint', { default: 0 }) longestSilenceMs!: number;
  /** Deliveries rejected or unreadable since the last good one. */
  @Column('integer', { default: 0 }) webhookFailures!: number;
  @Column('text', { nullable: true }) webhookError!: string | null;
  @Column('text', { nullable: true }) syncError!: string | null;
  @Column('boolean', { default: false }) backfilling!: boolean;
  /** Whether a sync has ever fetched the tracker's whole past. */
  @Column('boolean', { default: false }) backfilled!: boolean;
  @Column('timestamptz') createdAt!: Date;
}
