import { Body, Controller, Req, Res } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Route } from '../../platform/http/route.js';
import { sessionSchema, signInSchema, type Session, type SignIn } from './auth.schemas.js';
import { Authenticator } from './authenticator.js';
import { CurrentCaller, type Caller } from './caller.js';

const present = ({ name, rights, project }: Caller): Session => ({ name, rights, project: project?.key ?? null });

@Controller('session')
export class SessionController {
  constructor(private readonly authenticator: Authenticator) {}

  @Route('POST', '', { summary: 'Trade a token for a session cookie', needs: 'no token', returns: sessionSchema })
  async signIn(
    @Body({ schema: signInSchema }) { token }: SignIn,
    @Req() request: FastifyRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Session> {
    return present(await this.authenticator.signIn(token, request, reply));
  }

  @Route('GET', '', { summary: 'Who is calling', needs: 'read', filtersByProject: true, returns: sessionSchema })
  read(@CurrentCaller() caller: Caller): Session {
    return present(caller);
  }

  @Route('DELETE', '', { summary: 'Sign out', needs: 'read', filtersByProject: true })
  signOut(@Req() request: FastifyRequest, @Res({ passthrough: true }) reply: FastifyReply): Promise<void> {
    return this.authenticator.signOut(request, reply);
  }
}
