import { pino, type Logger as Pino } from 'pino';

type Fields = Record<string, unknown>;

/** An error without its other properties, which can hold a query's parameters or a request's headers. */
function describeError(error: unknown): Fields {
  return error instanceof Error
    ? { type: error.name, message: error.message, stack: error.stack }
    : { message: String(error) };
}

/** JSON lines on standard error. Pass an error as the field `error`. */
export class Logger {
  private readonly pino: Pino;

  constructor(level: string) {
    this.pino = pino(
      {
        level,
        timestamp: pino.stdTimeFunctions.isoTime,
        formatters: { level: (name) => ({ level: name }) },
        serializers: { error: describeError },
      },
      process.stderr,
    );
  }

  debug(message: string, fields: Fields = {}): void {
    this.pino.debug(fields, message);
  }

  info(message: string, fields: Fields = {}): void {
    this.pino.info(fields, message);
  }

  warn(message: string, fields: Fields = {}): void {
    this.pino.warn(fields, message);
  }

  error(message: string, fields: Fields = {}): void {
    this.pino.error(fields, message);
  }
}
