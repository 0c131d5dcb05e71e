import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('sessions')
export class SessionEntity {
  @PrimaryColumn('text') hash!: string;
  /** Sealed, because FAULTCAST_ADMIN_TOKEN may be weak enough to guess from its hash. */
  @Column('text') sealedTokenHash!: string;
  @Column('timestamptz') expiresAt!: Date;
}
