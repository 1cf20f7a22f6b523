// Who else has a serial port open. Only Linux tells, and only of processes that this user may look at.
import { readdir, readFile, readlink, realpath, stat } from 'node:fs/promises';

const ACCESS_MODE = 3;
const WRITE_ONLY = 1;

const readOrEmpty = (file: string): Promise<string> => readFile(file, 'utf8').catch(() => '');

async function describe(pid: string): Promise<string> {
  const name = (await readOrEmpty(`/proc/${pid}/comm`)).trim();
  return name ? `${name} (process ${pid})` : `process ${pid}`;
}

/** The program that has the port's lock. */
export async function lockHolder(path: string): Promise<string | undefined> {
  const node = await stat(path).catch(() => undefined);
  if (!node) return undefined;
  const hex = (value: number): string => value.toString(16).padStart(2, '0');
  const major = (node.dev >>> 8) & 0xfff;
  const minor = (node.dev & 0xff) | ((node.dev >>> 12) & 0xfff00);
  const lock = new RegExp(`^\\d+: FLOCK .* (\\d+) ${hex(major)}:${hex(minor)}:${node.ino} `, 'm');
  const pid = lock.exec(await readOrEmpty('/proc/locks'))?.[1];
  return pid && describe(pid);
}

async function reads(pid: string, port: string): Promise<boolean> {
  let isReader = false;
  // One call at a time leaves the thread pool to the recording.
  for (const fd of await readdir(`/proc/${pid}/fd`).catch(() => [])) {
    const target = await readlink(`/proc/${pid}/fd/${fd}`).catch(() => '');
    if (target !== port && !target.endsWith('/ptmx')) continue;
    const info = await readOrEmpty(`/proc/${pid}/fdinfo/${fd}`);
    // The maker of a pty is its far end, and holds this end only to keep it alive.
    if (`/dev/pts/${/^tty-index:\s*(\d+)/m.exec(info)?.[1]}` === port) return false;
    const flags = /^flags:\s*(\d+)/m.exec(info)?.[1];
    if (target === port && flags) isReader ||= (parseInt(flags, 8) & ACCESS_MODE) !== WRITE_ONLY;
  }
  return isReader;
}

/** The other programs that have the port open for reading. */
export async function otherReaders(path: string): Promise<string[]> {
  const port = await realpath(path).catch(() => path);
  const readers = [];
  for (const pid of await readdir('/proc').catch(() => [])) {
    const isOther = /^\d+$/.test(pid) && Number(pid) !== process.pid;
    if (isOther && (await reads(pid, port))) readers.push(await describe(pid));
  }
  return readers;
}
