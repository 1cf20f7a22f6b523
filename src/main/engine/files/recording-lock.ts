import { readFileSync, realpathSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { parsePartName } from '../../../shared/binlog/part-name';
import { hasCode, LogdeckError } from '../../../shared/errors';
import { fileError } from './file-error';

const VERSION = 1;
const RENEW_MS = 2000;
/** Where its process cannot be looked at, a lock that has not been renewed for this long is stale. */
const STALE_MS = 15_000;
/** Of the fields after the name in /proc/PID/stat. */
const START_TIME_FIELD = 19;

interface Holder {
  host?: string;
  pid?: number;
  started?: string;
}

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** On Linux, what tells a running process from any other that has had its id, also before a reboot. */
function startOf(pid: number): string | undefined {
  return attempt(() => {
    const stat = readFileSync(`/proc/${pid}/stat`, 'latin1');
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    const boot = readFileSync('/proc/sys/kernel/random/boot_id', 'latin1').trim();
    return fields[0] === 'Z' ? undefined : `${boot} ${fields[START_TIME_FIELD]}`;
  });
}

function isGone(pid: number): boolean {
  try {
    return !process.kill(pid, 0);
  } catch (error) {
    return hasCode(error, 'ESRCH');
  }
}

function liveHolder(lock: string): Holder | undefined {
  const stats = attempt(() => statSync(lock));
  if (!stats?.isFile()) return undefined;
  const holder: Holder = attempt(() => JSON.parse(readFileSync(lock, 'utf8'))) ?? {};
  const { host, pid, started } = holder;
  if (host === hostname() && typeof pid === 'number' && pid > 0) {
    if (started) return startOf(pid) === started ? holder : undefined;
    if (isGone(pid)) return undefined;
  }
  return Math.abs(Date.now() - stats.mtimeMs) < STALE_MS ? holder : undefined;
}

function refusal(target: string, { host, pid }: Holder): LogdeckError {
  const who = pid ? ` (process ${pid}${host === hostname() ? '' : ` on ${host}`})` : '';
  return new LogdeckError(
    'busy',
    `${target} is in use: another recorder${who} is recording there.`,
    'Stop that one, or choose another place.',
  );
}

const realPath = (file: string): string => attempt(() => realpathSync(file)) ?? resolve(file);
const folderLock = (folder: string): string => join(resolve(folder), '.logdeck.lock');
const fileLock = (real: string): string =>
  join(dirname(real), `.${basename(real).slice(-100)}.lock`);

/** Throws if `file` is the output of a running recording, or a part in the folder of one. */
export function refuseIfRecorded(file: string): void {
  const real = realPath(file);
  const holder =
    liveHolder(fileLock(real)) ?? (parsePartName(real) && liveHolder(folderLock(dirname(real))));
  if (holder) throw refusal(file, holder);
}

/** Keeps other recorders out of a file or a folder. One that a dead process left is taken over. */
export class RecordingLock {
  private readonly lock: string;
  private readonly content: string;
  private readonly timer: NodeJS.Timeout;

  constructor(target: { file: string } | { dir: string }) {
    const name = 'file' in target ? target.file : target.dir;
    this.lock = 'file' in target ? fileLock(realPath(name)) : folderLock(name);
    const { pid } = process;
    const own = { version: VERSION, host: hostname(), pid, started: startOf(pid) };
    this.content = JSON.stringify(own);
    try {
      if (!this.create()) {
        const holder = liveHolder(this.lock);
        if (!holder) rmSync(this.lock, { force: true });
        if (holder || !this.create()) throw refusal(name, holder ?? {});
      }
    } catch (error) {
      throw fileError(error, 'record to', name);
    }
    this.timer = setInterval(() => this.renew(), RENEW_MS).unref();
  }

  /** Also puts back a lock that has been deleted. */
  renew(): void {
    attempt(() => (this.isOurs ? utimesSync(this.lock, new Date(), new Date()) : this.create()));
  }

  release(): void {
    clearInterval(this.timer);
    attempt(() => this.isOurs && rmSync(this.lock));
  }

  private get isOurs(): boolean {
    return attempt(() => readFileSync(this.lock, 'utf8')) === this.content;
  }

  /** False if there is one already. */
  private create(): boolean {
    try {
      writeFileSync(this.lock, this.content, { flag: 'wx' });
      return true;
    } catch (error) {
      if (hasCode(error, 'EEXIST')) return false;
      attempt(() => rmSync(this.lock));
      throw error;
    }
  }
}
