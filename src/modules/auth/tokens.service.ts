import { createHash, randomBytes } from 'node:crypto';
import { ConflictException, Injectable, NotFoundException } from '@nestjs/common';
import { DataSource, IsNull, type Repository } from 'typeorm';
import { InputError } from '../../core/input-error.js';
import { MINUTE_MS } from '../../core/time.js';
import { Clock } from '../../platform/clock.js';
import { isUniqueViolation } from '../../platform/database/errors.js';
import { isoOrNull, isUuid } from '../../platform/http/fields.js';
import { Settings } from '../../platform/settings.js';
import { ProjectEntity } from '../projects/project.entity.js';
import type { IssuedToken, NewToken, Token } from './auth.schemas.js';
import type { Caller } from './caller.js';
import { TokenEntity } from './token.entity.js';

const FIRST_ADMIN = 'admin';

export const randomSecret = (): string => randomBytes(32).toString('base64url');

/** A fast hash is enough: what Faultcast issues has 256 random bits. */
export const hashOf = (secret: string): string => createHash('sha256').update(secret).digest('hex');

function present({ id, name, rights, project, createdAt, lastUsedAt }: TokenEntity): Token {
  return {
    id,
    name,
    rights,
    project: project?.key ?? null,
    createdAt: createdAt.toISOString(),
    lastUsedAt: isoOrNull(lastUsedAt),
  };
}

@Injectable()
export class TokensService {
  private readonly tokens: Repository<TokenEntity>;
  private readonly adminHash?: string;

  constructor(
    private readonly database: DataSource,
    private readonly clock: Clock,
    { adminToken }: Settings,
  ) {
    this.tokens = database.getRepository(TokenEntity);
    this.adminHash = adminToken && hashOf(adminToken);
  }

  async list(): Promise<Token[]> {
    return (await this.tokens.find({ order: { createdAt: 'ASC' } })).map(present);
  }

  async issue({ name, rights, project: key }: NewToken): Promise<IssuedToken> {
    const project = key ? await this.database.manager.findOneBy(ProjectEntity, { key }) : null;
    if (key && !project) throw InputError.at('project', `there is no project "${key}"`);
    const token = `fc_${randomSecret()}`;
    const row = this.tokens.create({
      name,
      rights,
      project,
      hash: hashOf(token),
      createdAt: this.clock.date(),
      lastUsedAt: null,
    });
    await this.tokens.save(row).catch((error: unknown) => {
      throw isUniqueViolation(error) ? new ConflictException(`There is already a token named "${name}".`) : error;
    });
    return { ...present(row), token };
  }

  /** A new admin token, if nobody could otherwise get in. */
  async issueFirst(): Promise<string | undefined> {
    if (this.adminHash || (await this.tokens.existsBy({ rights: 'admin', project: IsNull() }))) return undefined;
    try {
      return (await this.issue({ name: FIRST_ADMIN, rights: 'admin' })).token;
    } catch (error) {
      // Another process that started at the same moment has printed it.
      if (error instanceof ConflictException) return undefined;
      throw error;
    }
  }

  async revoke(id: string): Promise<void> {
    if (!isUuid(id) || !(await this.tokens.delete({ id })).affected)
      throw new NotFoundException('There is no such token.');
  }

  async callerOf(hash: string): Promise<Caller | undefined> {
    if (hash === this.adminHash) return { name: FIRST_ADMIN, rights: 'admin', project: null };
    const [token] = await this.tokens.findBy({ hash });
    if (!token) return undefined;
    if (this.clock.now() - (token.lastUsedAt?.getTime() ?? 0) > MINUTE_MS) {
      await this.tokens.update(token.id, { lastUsedAt: this.clock.date() });
    }
    return {
      name: token.name,
      rights: token.rights,
      project: token.project && { id: token.project.id, key: token.project.key },
    };
  }
}
