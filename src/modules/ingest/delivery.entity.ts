import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { Delivery } from '../../formats/trackers/webhook.js';
import type { Outcome } from './delivery.schemas.js';

@Entity('deliveries')
export class DeliveryEntity {
  @PrimaryGeneratedColumn('identity', { type: 'bigint' }) id!: number;
  @Column('uuid') sourceId!: string;
  @Column('timestamptz') receivedAt!: Date;
  /** The same for each repeat of a delivery. */
  @Column('text', { nullable: true }) fingerprint!: string | null;
  @Column('text', { nullable: true }) event!: string | null;
  @Column('text') outcome!: Outcome;
  @Column('text', { nullable: true }) reason!: string | null;
  /** With `body`, kept only of an unreadable delivery, until it is replayed. */
  @Column('jsonb', { nullable: true, select: false }) headers!: Delivery['headers'] | null;
  @Column('bytea', { nullable: true, select: false }) body!: Buffer | null;
}
