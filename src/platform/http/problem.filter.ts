import { STATUS_CODES } from 'node:http';
import { Catch, HttpException, type ArgumentsHost, type ExceptionFilter } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { InputError } from '../../core/input-error.js';
import { CutShortError, TimeLimitError } from '../compute/compute.js';
import { isForeignKeyViolation, isUnavailable, isUnstorableValue } from '../database/errors.js';
import type { Logger } from '../logger.js';
import type { Problem } from './problem.js';

const MAX_ERRORS = 100;

function describe(error: unknown): Pick<Problem, 'status' | 'detail' | 'errors'> {
  if (error instanceof InputError)
    return { status: 400, detail: error.message, errors: error.problems.slice(0, MAX_ERRORS) };
  if (error instanceof HttpException) return { status: error.getStatus(), detail: error.message };
  if (error instanceof TimeLimitError) return { status: 422, detail: error.message };
  if (error instanceof CutShortError) return { status: 503, detail: 'The calculation was cut short. Try again.' };
  if (isUnavailable(error)) return { status: 503, detail: 'The database cannot be reached. Try again shortly.' };
  if (isUnstorableValue(error))
    return { status: 400, detail: 'A value cannot be stored: it has a NUL character or is out of range.' };
  if (isForeignKeyViolation(error)) return { status: 409, detail: 'Something that this belongs to has been deleted.' };
  const { statusCode = 500, message } = error as { statusCode?: number; message: string };
  if (statusCode < 500) return { status: statusCode, detail: message };
  return { status: 500, detail: 'Faultcast failed. Its log has the cause under this request id.' };
}

@Catch()
export class ProblemFilter implements ExceptionFilter {
  constructor(private readonly logger: Logger) {}

  catch(error: unknown, host: ArgumentsHost): void {
    this.answer(error, host.switchToHttp().getRequest(), host.switchToHttp().getResponse());
  }

  answer(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
    const { status, ...rest } = describe(error);
    if (status === 500) this.logger.error('a request failed', { requestId: request.id, error });
    if (status === 401) reply.header('www-authenticate', 'Bearer');
    if (status === 503) reply.header('retry-after', '5');
    const problem: Problem = {
      type: 'about:blank',
      title: STATUS_CODES[status] ?? 'Error',
      status,
      ...rest,
      requestId: request.id,
    };
    void reply.status(status).type('application/problem+json').send(problem);
  }
}
