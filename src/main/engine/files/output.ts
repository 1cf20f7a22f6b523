import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join, parse } from 'node:path';
import { hasCode, LogdeckError, toFailure } from '../../../shared/errors';
import { fileError, onFile } from './file-error';
import { refuseIfRecorded } from './recording-lock';

/** A virus scanner or an indexer lets go within this time. */
const HELD_RETRY_MS = 1500;
const HELD_STEP_MS = 50;

const neverSet = new Int32Array(new SharedArrayBuffer(4));

export interface Output {
  file: string;
  /** Whether an existing file may be replaced. */
  force?: boolean;
  /** Whether it is so easily made again that it is not kept if it cannot take its name. */
  isExpendable?: boolean;
}

/** Refuses an output that exists (unless forced), or that is one of `inputs` under any name. */
export function checkOutput({ file, force }: Output, inputs: readonly string[] = []): void {
  const identify = (path: string): fs.BigIntStats | undefined =>
    onFile('write', path, () => fs.statSync(path, { bigint: true, throwIfNoEntry: false }));
  const existing = identify(file);
  if (!existing) return;
  const isSame = (other?: fs.BigIntStats): boolean =>
    other?.dev === existing.dev && other.ino === existing.ino;
  if (inputs.some((input) => isSame(identify(input)))) {
    throw new LogdeckError(
      'output-is-input',
      `${file} is also an input, and an input is never changed.`,
      'Choose another name.',
    );
  }
  if (!existing.isFile()) {
    throw new LogdeckError('not-a-file', `Cannot write ${file}: it is not a regular file.`);
  }
  refuseIfRecorded(file);
  if (!force) {
    throw new LogdeckError(
      'exists',
      `${file} exists already.`,
      'Choose another name, or replace it with --force.',
    );
  }
}

/** Windows refuses to rename over a file that any program has open, and calls that a lack of permission. */
function isHeld(error: unknown): boolean {
  return (
    process.platform === 'win32' &&
    ['EPERM', 'EACCES', 'EBUSY'].some((code) => hasCode(error, code))
  );
}

/** Renames, waiting a little for a file that is held open. */
export function moveFile(from: string, to: string): void {
  for (let waited = 0; ; waited += HELD_STEP_MS) {
    try {
      return fs.renameSync(from, to);
    } catch (error) {
      if (!isHeld(error)) throw fileError(error, 'write', to);
      if (waited >= HELD_RETRY_MS) {
        const message = `Cannot replace ${to}: another program has it open, or it is read-only.`;
        throw new LogdeckError('held', message, 'Close it in that program.');
      }
      Atomics.wait(neverSet, 0, 0, HELD_STEP_MS);
    }
  }
}

/** Gives finished work that could not become `file` a free name beside it, and adds that to `error`. */
export function keepBeside(finished: string, file: string, error: unknown): LogdeckError {
  const { dir, name, ext } = parse(file);
  let kept = join(dir, `${name}.new${ext}`);
  for (let k = 2; fs.existsSync(kept); k++) kept = join(dir, `${name}.new${k}${ext}`);
  try {
    fs.renameSync(finished, kept);
  } catch {
    kept = finished;
  }
  const { code, message, tip } = toFailure(error);
  return new LogdeckError(code, `${message} The new one is kept as ${kept}.`, tip);
}

/** A file written under a hidden name beside its own, which it takes only once it is whole. */
export class PendingOutput {
  readonly temporary: string;
  private isKept = false;

  constructor(
    private readonly output: Output,
    private readonly inputs: readonly string[] = [],
  ) {
    checkOutput(output, inputs);
    const { file } = output;
    onFile('write', file, () => fs.accessSync(dirname(file), fs.constants.W_OK));
    const name = `.${basename(file).slice(0, 60)}.${randomBytes(4).toString('hex')}.partial`;
    this.temporary = join(dirname(file), name);
  }

  /** If the name cannot be had, it throws, and the file is kept under another. */
  commit(): void {
    // What a replaced file held must not be traded for data that a power cut could still lose.
    if (fs.existsSync(this.output.file)) {
      const descriptor = fs.openSync(this.temporary, 'r+');
      try {
        fs.fsyncSync(descriptor);
      } finally {
        fs.closeSync(descriptor);
      }
    }
    try {
      checkOutput(this.output, this.inputs);
      moveFile(this.temporary, this.output.file);
    } catch (error) {
      if (this.output.isExpendable || !fs.existsSync(this.temporary)) throw error;
      this.isKept = true;
      throw keepBeside(this.temporary, this.output.file, error);
    }
  }

  /** Removes what was written, and returns `error` in terms of the file's own name. */
  abandon(error: unknown): unknown {
    if (this.isKept) return error;
    fs.rmSync(this.temporary, { force: true });
    if (!(error instanceof LogdeckError)) return fileError(error, 'write', this.output.file);
    const message = error.message.replace(this.temporary, () => this.output.file);
    return new LogdeckError(error.code, message, error.tip);
  }
}

/** Has `write` fill a temporary file, so that the output appears whole or not at all. */
export function writeWhole<T>(
  output: Output,
  inputs: readonly string[],
  write: (temporary: string) => T,
): T {
  const pending = new PendingOutput(output, inputs);
  try {
    const result = write(pending.temporary);
    pending.commit();
    return result;
  } catch (error) {
    throw pending.abandon(error);
  }
}

/** Replaces a small file of our own, creating its folder. `mode` restricts who may read it. */
export function saveFile(file: string, content: string | Uint8Array, mode?: number): void {
  onFile('create', dirname(file), () => fs.mkdirSync(dirname(file), { recursive: true }));
  writeWhole({ file, force: true, isExpendable: true }, [], (temporary) =>
    fs.writeFileSync(temporary, content, { mode }),
  );
}
