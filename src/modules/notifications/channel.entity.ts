import { Column, Entity, JoinColumn, ManyToOne, PrimaryGeneratedColumn, type Relation } from 'typeorm';
import { ProjectEntity } from '../projects/project.entity.js';
import type { Channel } from './notification.schemas.js';
import type { Watch } from './settling.js';

@Entity('channels')
export class ChannelEntity {
  @PrimaryGeneratedColumn('uuid') id!: string;
  @Column('uuid') projectId!: string;
  @ManyToOne(() => ProjectEntity, { eager: true })
  @JoinColumn({ name: 'project_id' })
  project!: Relation<ProjectEntity>;
  @Column('text') name!: string;
  @Column('text') format!: Channel['format'];
  @Column('text') origin!: string;
  @Column('text') sealedUrl!: string;
  @Column('text') sealedSecret!: string;
  @Column('integer') settleMinutes!: number;
  /** Where its creator reached this service: the base of links while PUBLIC_URL is unset. */
  @Column('text') dashboardUrl!: string;
  /** By the id of each release and source. */
  @Column('jsonb') watched!: Record<string, Watch>;
  @Column('timestamptz') createdAt!: Date;
}
