import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { z } from 'zod';
import { parseInput } from '../core/input-error.js';

const url = (protocol: RegExp, example: string): z.ZodOptional<z.ZodURL> =>
  z.url({ protocol, error: `must be a URL such as ${example}` }).optional();

const wholeNumber = (min: number, max: number): z.ZodCoercedNumber => {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.coerce.number({ error }).int(error).min(min, error).max(max, error);
};

const environmentSchema = z.object({
  HOST: z.string().default('127.0.0.1'),
  PORT: wholeNumber(0, 65535).default(3000),
  PUBLIC_URL: url(/^https?$/, 'https://faultcast.example.com'),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, 'must be a URL such as postgres://user:password@host:5432/faultcast')
    .optional(),
  REDIS_URL: url(/^rediss?$/, 'redis://host:6379'),
  FAULTCAST_DATA_DIR: z.string().optional(),
  FAULTCAST_ADMIN_TOKEN: z
    .string()
    .regex(/^[!-~]+$/, 'must be printable ASCII without spaces')
    .optional(),
  FAULTCAST_SECRET_KEY: z.string().min(32, 'must have at least 32 characters').optional(),
  FAULTCAST_LOG_LEVEL: z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
  FAULTCAST_TRUSTED_PROXIES: z.string().optional(),
  FAULTCAST_RETENTION_DAYS: wholeNumber(1, 36500).default(30),
});

function defaultDataDir(environment: NodeJS.ProcessEnv): string {
  // PostgreSQL refuses to run as root, and the user it runs as instead cannot enter root's home.
  if (process.getuid?.() === 0) return '/var/lib/faultcast';
  return join(environment.XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'faultcast');
}

export class Settings {
  readonly host: string;
  readonly port: number;
  readonly publicUrl?: string;
  readonly databaseUrl?: string;
  readonly redisUrl?: string;
  readonly dataDir: string;
  readonly adminToken?: string;
  readonly secretKey?: string;
  readonly logLevel: string;
  readonly trustedProxies?: string;
  readonly retentionDays: number;

  constructor(environment: NodeJS.ProcessEnv) {
    const given = Object.entries(environment).filter(([, value]) => value !== '');
    const values = parseInput(environmentSchema, Object.fromEntries(given));
    this.host = values.HOST;
    this.port = values.PORT;
    this.publicUrl = values.PUBLIC_URL?.replace(/\/+$/, '');
    this.databaseUrl = values.DATABASE_URL;
    this.redisUrl = values.REDIS_URL;
    this.dataDir = resolve(values.FAULTCAST_DATA_DIR ?? defaultDataDir(environment));
    this.adminToken = values.FAULTCAST_ADMIN_TOKEN;
    this.secretKey = values.FAULTCAST_SECRET_KEY;
    this.logLevel = values.FAULTCAST_LOG_LEVEL;
    this.trustedProxies = values.FAULTCAST_TRUSTED_PROXIES;
    this.retentionDays = values.FAULTCAST_RETENTION_DAYS;
  }
}
