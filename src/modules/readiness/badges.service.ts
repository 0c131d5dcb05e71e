import { Injectable, NotFoundException } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { isUuid } from '../../platform/http/fields.js';
import { ReleaseEntity } from '../releases/release.entity.js';

/** A public badge has a random id, so that its URL tells nothing and stops working when it is switched off. */
@Injectable()
export class BadgesService {
  constructor(private readonly database: DataSource) {}

  async publicId(releaseId: string): Promise<string | null> {
    const sql = 'SELECT id FROM public_badges WHERE release_id = $1';
    return (await this.database.query<{ id: string }[]>(sql, [releaseId])).at(0)?.id ?? null;
  }

  async setPublic(releaseId: string, isPublic: boolean): Promise<void> {
    const sql = isPublic
      ? 'INSERT INTO public_badges (release_id) VALUES ($1) ON CONFLICT DO NOTHING'
      : 'DELETE FROM public_badges WHERE release_id = $1';
    await this.database.query(sql, [releaseId]);
  }

  async releaseOf(publicId: string): Promise<ReleaseEntity> {
    const sql = 'SELECT release_id AS id FROM public_badges WHERE id = $1';
    const [badge] = isUuid(publicId) ? await this.database.query<{ id: string }[]>(sql, [publicId]) : [];
    const [release] = badge ? await this.database.manager.findBy(ReleaseEntity, badge) : [];
    if (!release) throw new NotFoundException('There is no such public badge.');
    return release;
  }
}
