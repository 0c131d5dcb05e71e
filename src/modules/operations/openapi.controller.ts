import { Controller } from '@nestjs/common';
import type { OpenAPIObject } from '@nestjs/swagger';
import { ApiDescription } from '../../platform/http/openapi.js';
import { Route } from '../../platform/http/route.js';

@Controller()
export class OpenApiController {
  constructor(private readonly description: ApiDescription) {}

  @Route('GET', 'openapi.json', { summary: 'This document', needs: 'no token', returns: 'application/json' })
  read(): OpenAPIObject {
    return this.description.document();
  }
}
