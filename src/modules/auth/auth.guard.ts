import { ForbiddenException, Injectable, type CanActivate, type ExecutionContext } from '@nestjs/common';
import { routeOptionsOf } from '../../platform/http/route.js';
import { RIGHTS } from './auth.schemas.js';
import { Authenticator } from './authenticator.js';
import type { AuthenticatedRequest } from './caller.js';

@Injectable()
export class AuthGuard implements CanActivate {
  constructor(private readonly authenticator: Authenticator) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const { needs, filtersByProject } = routeOptionsOf(context);
    if (needs === 'no token') return true;
    const request = context.switchToHttp().getRequest<AuthenticatedRequest>();
    const caller = await this.authenticator.authenticate(request, context.switchToHttp().getResponse());

    if (RIGHTS.indexOf(caller.rights) < RIGHTS.indexOf(needs)) {
      throw new ForbiddenException(
        `This needs ${needs} rights, and the token "${caller.name}" has ${caller.rights} rights.`,
      );
    }
    const { project } = request.params as { project?: string };
    if (caller.project && (project === undefined ? !filtersByProject : project !== caller.project.key)) {
      throw new ForbiddenException(`The token "${caller.name}" is limited to the project "${caller.project.key}".`);
    }
    request.caller = caller;
    return true;
  }
}
