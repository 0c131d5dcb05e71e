import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { ApiName } from './apis/index.js';
import type { Pass, PassRequest } from './pass.js';
import type { Progress, Sync } from './sync.schemas.js';

@Entity('syncs')
export class SyncEntity {
  @PrimaryColumn('uuid') sourceId!: string;
  @Column('text') api!: ApiName;
  @Column('text') baseUrl!: string;
  @Column('text') remoteProject!: string;
  @Column('text', { nullable: true }) userName!: string | null;
  @Column('text', { nullable: true }) sealedCredential!: string | null;
  @Column('integer') pollMinutes!: number;
  /** Changes with each job and each new connection. A job whose turn is over stores nothing. */
  @Column('uuid') turn!: string;
  @Column('text') state!: Sync['state'];
  /** Stays in the past while a pass is under way, so that a crashed job is started again. */
  @Column('timestamptz') dueAt!: Date;
  @Column('text', { nullable: true }) requested!: PassRequest | null;
  @Column('json', { nullable: true }) pass!: Pass | null;
  @Column('json', { nullable: true }) progress!: Progress | null;
  /** Tries in a row that stored nothing. */
  @Column('integer', { default: 0 }) failures!: number;
  @Column('text', { nullable: true }) error!: string | null;
  @Column('text', { nullable: true }) warning!: string | null;
  @Column('timestamptz', { nullable: true }) syncedAt!: Date | null;
  @Column('timestamptz', { nullable: true }) fullySyncedAt!: Date | null;
}
