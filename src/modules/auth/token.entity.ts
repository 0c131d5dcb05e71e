import { Column, Entity, JoinColumn, ManyToOne, PrimaryGeneratedColumn, type Relation } from 'typeorm';
import { ProjectEntity } from '../projects/project.entity.js';
import type { Rights } from './auth.schemas.js';

@Entity('tokens')
export class TokenEntity {
  @PrimaryGeneratedColumn('uuid') id!: string;
  @Column('text') name!: string;
  @Column('text') hash!: string;
  @Column('text') rights!: Rights;
  @ManyToOne(() => ProjectEntity, { eager: true })
  @JoinColumn({ name: 'project_id' })
  project!: Relation<ProjectEntity> | null;
  @Column('timestamptz') createdAt!: Date;
  @Column('timestamptz', { nullable: true }) lastUsedAt!: Date | null;
}
