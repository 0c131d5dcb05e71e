import { createParamDecorator } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import type { Rights } from './auth.schemas.js';

/** The token behind a request. */
export interface Caller {
  name: string;
  rights: Rights;
  /** The one project it may reach, or null for all. */
  project: { id: string; key: string } | null;
}

export type AuthenticatedRequest = FastifyRequest & { caller: Caller };

export const CurrentCaller = createParamDecorator(
  (_, context) => context.switchToHttp().getRequest<AuthenticatedRequest>().caller,
);
