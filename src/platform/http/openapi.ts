import { Injectable, type INestApplication } from '@nestjs/common';
import {
  DocumentBuilder,
  SwaggerModule,
  type OpenAPIObject,
  type OperationObject,
  type SchemaObject,
} from '@nestjs/swagger';
import { z } from 'zod';
import { VERSION } from '../version.js';
import { problemSchema } from './problem.js';

const PROBLEM = {
  description: 'A problem.',
  content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
};

/** Handlers take a project or a release rather than its key, so path parameters are read from the paths. */
function complete(path: string, operation: OperationObject): void {
  const inPath = [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ({
    name,
    in: 'path' as const,
    required: true,
    schema: { type: 'string' },
  }));
  operation.parameters = [
    ...inPath,
    ...(operation.parameters ?? []).filter((parameter) => !('in' in parameter) || parameter.in !== 'path'),
  ];
  operation.responses.default = PROBLEM;
}

function describeApi(app: INestApplication): OpenAPIObject {
  const about = new DocumentBuilder().setOpenAPIVersion('3.1.0').setTitle('Faultcast').setVersion(VERSION);
  const document = SwaggerModule.createDocument(
    app,
    about.addBearerAuth({ type: 'http', bearerFormat: 'token' }).build(),
  );
  document.components = {
    ...document.components,
    schemas: { ...document.components?.schemas, Problem: z.toJSONSchema(problemSchema) as SchemaObject },
  };
  for (const [path, operations] of Object.entries(document.paths)) {
    for (const operation of Object.values(operations) as OperationObject[]) complete(path, operation);
  }
  return document;
}

/** The OpenAPI document, made when it is first asked for so that it adds nothing to start-up. */
@Injectable()
export class ApiDescription {
  private app?: INestApplication;
  private made?: OpenAPIObject;

  describe(app: INestApplication): void {
    this.app = app;
  }

  document(): OpenAPIObject {
    if (!this.app) throw new Error('There is no application to describe.');
    return (this.made ??= describeApi(this.app));
  }
}
