import { Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { AuthGuard } from './auth.guard.js';
import { Authenticator } from './authenticator.js';
import { SessionController } from './session.controller.js';
import { TokensController } from './tokens.controller.js';
import { TokensService } from './tokens.service.js';

@Module({
  controllers: [TokensController, SessionController],
  providers: [TokensService, Authenticator, { provide: APP_GUARD, useClass: AuthGuard }],
})
export class AuthModule {}
