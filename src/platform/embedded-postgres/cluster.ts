import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { chown, mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { packagedMajorVersion, runBinary, type Account } from './binaries.js';

const USER = 'faultcast';
const NOBODY = 65534;

/** PostgreSQL's files in a Faultcast data directory. */
export class Cluster {
  readonly folder: string;
  readonly logFile: string;
  readonly account: Account = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
  private readonly passwordFile: string;

  constructor(readonly dataDir: string) {
    this.folder = join(dataDir, 'postgres');
    this.logFile = join(dataDir, 'postgres.log');
    this.passwordFile = join(dataDir, 'postgres.password');
  }

  get exists(): boolean {
    return existsSync(join(this.folder, 'PG_VERSION'));
  }

  url(port: number): string {
    return `postgres://${USER}:${readFileSync(this.passwordFile, 'utf8').trim()}@127.0.0.1:${port}/postgres`;
  }

  /** Makes the data directory if need be, and refuses one that this PostgreSQL could not use, before anything is written. */
  async prepare(): Promise<void> {
    if (this.exists) await this.checkVersion();
    await mkdir(this.dataDir, { recursive: true, mode: 0o755 });
  }

  /** The first folder on the way to the data that PostgreSQL's account may not enter. */
  blockedFolder(): string | undefined {
    if (this.account.uid === undefined) return undefined;
    for (let folder = this.dataDir; folder !== dirname(folder); folder = dirname(folder)) {
      const { mode, uid } = statSync(folder);
      if (uid !== this.account.uid && !(mode & 0o001)) return folder;
    }
    return undefined;
  }

  /** Built beside its place and then moved, so that an interrupted first start leaves nothing half made. */
  async create(binaries: string): Promise<void> {
    const draft = `${this.folder}.partial`;
    await rm(draft, { recursive: true, force: true });
    await mkdir(draft, { mode: 0o700 });
    await writeFile(this.passwordFile, randomBytes(24).toString('hex'), { mode: 0o600 });
    const { uid, gid } = this.account;
    if (uid !== undefined && gid !== undefined)
      await Promise.all([draft, this.passwordFile].map((path) => chown(path, uid, gid)));
    const options = [
      '--encoding=UTF8',
      '--locale=C',
      '--locale-provider=builtin',
      '--builtin-locale=C.UTF-8',
      '--auth=scram-sha-256',
    ];
    await runBinary(
      binaries,
      'initdb',
      ['-D', draft, '-U', USER, `--pwfile=${this.passwordFile}`, ...options],
      this.account,
    );
    await rename(draft, this.folder);
  }

  /** What the lock file says of a server on this cluster, which may be long dead. */
  lock(): { pid: number; port: number; state: string } | undefined {
    try {
      const lines = readFileSync(this.lockFile, 'utf8').split('\n');
      return { pid: Number(lines[0]), port: Number(lines[3]), state: lines[7]?.trim() ?? '' };
    } catch {
      return undefined;
    }
  }

  get lockFile(): string {
    return join(this.folder, 'postmaster.pid');
  }

  private async checkVersion(): Promise<void> {
    const stored = readFileSync(join(this.folder, 'PG_VERSION'), 'utf8').trim();
    const packaged = await packagedMajorVersion();
    if (stored === packaged) return;
    throw new Error(
      `${this.dataDir} holds data of PostgreSQL ${stored}, and this Faultcast embeds PostgreSQL ${packaged}. Nothing was changed. ` +
        'Run `faultcast backup` with the Faultcast that wrote it, then `faultcast restore` into a new data directory.',
    );
  }
}
