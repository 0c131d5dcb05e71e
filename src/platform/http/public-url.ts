import { Injectable } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { Settings } from '../settings.js';

@Injectable()
export class PublicUrl {
  constructor(private readonly settings: Settings) {}

  /** Where others reach this service: PUBLIC_URL, else where this request did. No trailing slash. */
  of(request: FastifyRequest): string {
    return this.settings.publicUrl ?? `${request.protocol}://${request.host}`;
  }
}
