import {
  applyDecorators,
  HttpCode,
  RequestMapping,
  RequestMethod,
  SetMetadata,
  type ExecutionContext,
} from '@nestjs/common';
import { ApiBearerAuth, ApiExtension, ApiOperation, ApiResponse } from '@nestjs/swagger';
import type { z } from 'zod';

export interface RouteOptions {
  summary: string;
  /** The least rights that a token must have. */
  needs: 'read' | 'write' | 'admin' | 'no token';
  /**
   * A token that is limited to one project reaches only routes whose `:project` is that one, and routes marked here,
   * which must themselves keep it to its project.
   */
  filtersByProject?: true;
  /** The JSON answer, or the media type of any other. With neither the status is 204. */
  returns?: z.ZodType | string;
  status?: number;
  /** The body reaches the handler as a Buffer of at most this size. Otherwise it is JSON. */
  maxBytes?: number;
}

const ROUTE_OPTIONS = Symbol('route options');

function responseOf({ returns }: RouteOptions): object {
  if (typeof returns === 'string') return { content: { [returns]: {} } };
  return returns ? { standardSchema: returns } : {};
}

/** Declares a route with its permission and its place in the OpenAPI document. */
export function Route(
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE',
  path: string,
  options: RouteOptions,
): MethodDecorator {
  const status = options.status ?? (options.returns ? 200 : 204);
  return applyDecorators(
    RequestMapping({ method: RequestMethod[method], path }),
    HttpCode(status),
    SetMetadata(ROUTE_OPTIONS, options),
    ApiOperation({ summary: options.summary }),
    ApiResponse({ status, description: 'Done.', ...responseOf(options) }),
    ApiExtension('x-needs', options.needs),
    ...(options.filtersByProject ? [ApiExtension('x-filters-by-project', true)] : []),
    ...(options.needs === 'no token' ? [] : [ApiBearerAuth()]),
  );
}

export function routeOptionsOf(context: ExecutionContext): RouteOptions {
  const options = Reflect.getMetadata(ROUTE_OPTIONS, context.getHandler()) as RouteOptions | undefined;
  if (!options) throw new Error(`${context.getHandler().name} must be declared with @Route.`);
  return options;
}
