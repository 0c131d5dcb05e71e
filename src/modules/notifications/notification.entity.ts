import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { Notification, NotificationEvent } from './notification.schemas.js';

@Entity('notifications')
export class NotificationEntity {
  @PrimaryGeneratedColumn('uuid') id!: string;
  @Column({ type: 'bigint', insert: false }) position!: number;
  @Column('uuid') channelId!: string;
  /** The release or source that it is about; for a test, the channel. */
  @Column('uuid') subjectId!: string;
  @Column('json') event!: NotificationEvent;
  @Column('text') status!: Notification['status'];
  @Column('integer', { default: 0 }) attempts!: number;
  @Column('timestamptz', { nullable: true }) nextAttemptAt!: Date | null;
  @Column('text', { nullable: true }) error!: string | null;
  @Column('timestamptz') createdAt!: Date;
}
