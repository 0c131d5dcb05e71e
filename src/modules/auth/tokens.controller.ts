import { Body, Controller, Param } from '@nestjs/common';
import { listOf, type List } from '../../platform/http/fields.js';
import { Route } from '../../platform/http/route.js';
import {
  issuedTokenSchema,
  newTokenSchema,
  tokenSchema,
  type IssuedToken,
  type NewToken,
  type Token,
} from './auth.schemas.js';
import { TokensService } from './tokens.service.js';

@Controller('api/v1/tokens')
export class TokensController {
  constructor(private readonly tokens: TokensService) {}

  @Route('GET', '', { summary: 'List tokens', needs: 'admin', returns: listOf(tokenSchema) })
  async list(): Promise<List<Token>> {
    return { items: await this.tokens.list() };
  }

  @Route('POST', '', { summary: 'Issue a token', needs: 'admin', returns: issuedTokenSchema, status: 201 })
  issue(@Body({ schema: newTokenSchema }) token: NewToken): Promise<IssuedToken> {
    return this.tokens.issue(token);
  }

  @Route('DELETE', ':token', { summary: 'Revoke a token, and end its sessions', needs: 'admin' })
  revoke(@Param('token') id: string): Promise<void> {
    return this.tokens.revoke(id);
  }
}
