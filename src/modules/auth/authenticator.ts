import { ForbiddenException, HttpException, Injectable, UnauthorizedException } from '@nestjs/common';
import type {} from '@fastify/cookie';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { DataSource, LessThan, MoreThan, type Repository } from 'typeorm';
import { DAY_MS, HOUR_MS, SECOND_MS } from '../../core/time.js';
import { Clock } from '../../platform/clock.js';
import { PublicUrl } from '../../platform/http/public-url.js';
import { Schedules } from '../../platform/schedules.js';
import { SecretBox } from '../../platform/secret-box.js';
import type { Caller } from './caller.js';
import { GuessLimiter } from './guess-limiter.js';
import { SessionEntity } from './session.entity.js';
import { hashOf, randomSecret, TokensService } from './tokens.service.js';

const COOKIE = 'faultcast_session';
const SESSION_MS = 14 * DAY_MS;
/** Another site cannot add a header to a request without CORS, which Faultcast never grants. */
const CSRF_HEADER = 'x-faultcast-csrf';

/** Says who is calling, from a bearer token or from the dashboard's session cookie. */
@Injectable()
export class Authenticator {
  private readonly sessions: Repository<SessionEntity>;
  private readonly limiter = new GuessLimiter();

  constructor(
    private readonly tokens: TokensService,
    private readonly secretBox: SecretBox,
    private readonly publicUrl: PublicUrl,
    private readonly clock: Clock,
    database: DataSource,
    schedules: Schedules,
  ) {
    this.sessions = database.getRepository(SessionEntity);
    schedules.every(HOUR_MS, 'forget old sessions', () => this.sessions.delete({ expiresAt: LessThan(clock.date()) }));
  }

  async authenticate(request: FastifyRequest, reply: FastifyReply): Promise<Caller> {
    const bearer = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
    if (bearer) return this.byToken(bearer, request, reply);
    const cookie = this.cookieOf(request);
    if (!cookie) throw new UnauthorizedException('Send a token in the header "Authorization: Bearer <token>".');
    if (!['GET', 'HEAD'].includes(request.method)) this.requireCsrfHeader(request);
    const session = await this.sessions.findOneBy({ hash: hashOf(cookie), expiresAt: MoreThan(this.clock.date()) });
    const caller = session && (await this.tokens.callerOf(this.secretBox.open(session.sealedTokenHash)));
    if (!caller) throw new UnauthorizedException('The session has ended. Sign in again.');
    return caller;
  }

  async signIn(token: string, request: FastifyRequest, reply: FastifyReply): Promise<Caller> {
    const caller = await this.byToken(token, request, reply);
    this.requireCsrfHeader(request);
    const cookie = randomSecret();
    const expiresAt = new Date(this.clock.now() + SESSION_MS);
    await this.sessions.insert({
      hash: hashOf(cookie),
      sealedTokenHash: this.secretBox.seal(hashOf(token)),
      expiresAt,
    });
    this.setCookie(cookie, SESSION_MS, request, reply);
    return caller;
  }

  async signOut(request: FastifyRequest, reply: FastifyReply): Promise<void> {
    await this.sessions.delete({ hash: hashOf(this.cookieOf(request) ?? '') });
    this.setCookie('', 0, request, reply);
  }

  private async byToken(token: string, { ip }: FastifyRequest, reply: FastifyReply): Promise<Caller> {
    const hash = hashOf(token);
    const waitSeconds = Math.ceil(this.limiter.waitMs(ip, hash, this.clock.now()) / SECOND_MS);
    if (waitSeconds > 0) {
      reply.header('retry-after', waitSeconds);
      throw new HttpException(`Too many wrong tokens came from this address. Try again in ${waitSeconds} s.`, 429);
    }
    this.limiter.recordAttempt(ip, hash, this.clock.now());
    const caller = await this.tokens.callerOf(hash);
    if (!caller) throw new UnauthorizedException('The token is not known, or has been revoked.');
    this.limiter.recordSuccess(ip, hash);
    return caller;
  }

  private requireCsrfHeader(request: FastifyRequest): void {
    if (!request.headers[CSRF_HEADER])
      throw new ForbiddenException(`A change made with a session needs the header "${CSRF_HEADER}: 1".`);
  }

  private cookieOf({ server, headers }: FastifyRequest): string | undefined {
    return server.parseCookie(headers.cookie ?? '')[COOKIE];
  }

  private setCookie(value: string, lifeMs: number, request: FastifyRequest, reply: FastifyReply): void {
    const secure = this.publicUrl.of(request).startsWith('https:');
    const options = { httpOnly: true, sameSite: 'strict', path: '/', secure, maxAge: lifeMs / SECOND_MS } as const;
    reply.header('set-cookie', request.server.serializeCookie(COOKIE, value, options));
  }
}
