import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join, parse } from 'node:path';
import { promisify } from 'node:util';
import { hasCode } from '../../../shared/errors';
import { moveFile } from '../../engine/files/output';
import type { PartFile } from '../../engine/logs/part-file';

const COPY_BYTES = 1024 * 1024;
/** Appending keeps a file that was cut short from growing back over a hole. Windows cannot cut such a one. */
const CREATE = process.platform === 'win32' ? 'wx+' : 'ax+';

const [read, write] = [promisify(fs.read), promisify(fs.write)];

/** `file`, or if that is taken a name beside it. */
export function freeName(file: string): string {
  const { dir, name, ext } = parse(file);
  let free = file;
  for (let k = 1; fs.existsSync(free); k++)
    free = join(dir, `${name}.saved${k > 1 ? k : ''}${ext}`);
  return free;
}

/** A part that is being recorded, which other programs may delete, move or write to meanwhile. */
export class LiveFile implements PartFile {
  /** The file that it is to replace. Until then it has a hidden name. */
  replaces?: string;
  /** Set while it is being written out anew. */
  restoring?: Promise<void>;
  path: string;
  private descriptor: number;
  private size = 0;
  private state: 'open' | 'closed' | 'abandoned' = 'open';

  /** `onMissing` is told if it is not in its place when it closes, and may `restore` it then. */
  constructor(
    file: string,
    replace: boolean | undefined,
    private readonly onMissing: (file: LiveFile) => void,
  ) {
    if (replace && fs.existsSync(file)) this.replaces = fs.realpathSync(file);
    const hidden = `.logdeck.${randomBytes(4).toString('hex')}.partial`;
    this.path = this.replaces ? join(dirname(this.replaces), hidden) : file;
    const mode = this.replaces && fs.statSync(this.replaces).mode;
    this.descriptor = fs.openSync(this.path, CREATE, mode);
  }

  /** Whether its name leads to something else by now, or to nothing. */
  get isMissing(): boolean {
    if (this.restoring || this.state !== 'open') return false;
    const own = fs.fstatSync(this.descriptor, { bigint: true });
    try {
      return fs.statSync(this.path, { bigint: true }).ino !== own.ino;
    } catch (error) {
      return own.nlink === 0n || hasCode(error, 'ENOENT') || hasCode(error, 'ENOTDIR');
    }
  }

  /** Whether another program has cut it short or written to it. */
  get isSpoiled(): boolean {
    return this.state === 'open' && fs.fstatSync(this.descriptor).size !== this.size;
  }

  write(bytes: Uint8Array, at: number): number {
    if (this.state === 'abandoned') return bytes.length - at;
    const count = fs.writeSync(this.descriptor, bytes, at);
    this.size += count;
    return count;
  }

  truncate(size: number): void {
    fs.ftruncateSync(this.descriptor, size);
    this.size = size;
  }

  close(): void {
    if (this.state !== 'open') return;
    if (this.isMissing) this.onMissing(this);
    this.state = 'closed';
    if (!this.restoring) fs.closeSync(this.descriptor);
  }

  remove(): void {
    const stats = fs.statSync(this.path, { throwIfNoEntry: false });
    if (stats?.size === this.size) fs.rmSync(this.path);
  }

  /** Leaves a spoiled file to whoever changed it, unless nothing is left of it. */
  abandon(): void {
    const isEmpty = !this.isMissing && fs.fstatSync(this.descriptor).size === 0;
    this.state = 'abandoned';
    if (!this.restoring) fs.closeSync(this.descriptor);
    if (isEmpty) fs.rmSync(this.path, { force: true });
  }

  /** Takes the place of the file that it `replaces`, once what it holds is safe on the disk. */
  replace(): void {
    if (!this.replaces) return;
    fs.fdatasyncSync(this.descriptor);
    this.rename(this.replaces);
  }

  /** Takes a name beside the file that it was to replace. */
  standBeside(): void {
    if (this.replaces) this.rename(freeName(this.replaces));
  }

  /** Copies all that it holds back to its place, and goes on there. It can be written to meanwhile. */
  restore(): Promise<void> {
    fs.mkdirSync(dirname(this.path), { recursive: true });
    this.path = freeName(this.path);
    const copy = fs.openSync(this.path, CREATE);
    return (this.restoring = this.copyTo(copy));
  }

  private rename(to: string): void {
    moveFile(this.path, to);
    this.path = to;
    this.replaces = undefined;
  }

  private async copyTo(copy: number): Promise<void> {
    const buffer = Buffer.allocUnsafe(COPY_BYTES);
    let [copied, spent] = [0, copy];
    try {
      do {
        const { bytesRead } = await read(this.descriptor, buffer, 0, COPY_BYTES, copied);
        if (bytesRead === 0) break;
        copied += (await write(copy, buffer, 0, bytesRead)).bytesWritten;
      } while (this.size - copied > COPY_BYTES);
      // The rest goes in one turn, so that no record comes between it and the change of files.
      while (copied < this.size) {
        const count = fs.readSync(this.descriptor, buffer, 0, COPY_BYTES, copied);
        if (count === 0) break;
        copied += fs.writeSync(copy, buffer, 0, count);
      }
      [spent, this.descriptor] = [this.descriptor, copy];
    } finally {
      this.restoring = undefined;
      // Freeing a large file takes the system a while.
      fs.close(spent, () => {});
      if (this.state !== 'open') fs.closeSync(this.descriptor);
    }
  }
}
