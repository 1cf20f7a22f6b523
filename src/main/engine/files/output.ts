import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { LogdeckError } from '../../../shared/errors';
import { fileError, onFile } from './file-error';

export interface Output {
  file: string;
  /** Whether an existing file may be replaced. */
  force?: boolean;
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
  if (!force) {
    throw new LogdeckError(
      'exists',
      `${file} exists already.`,
      'Choose another name, or replace it with --force.',
    );
  }
}

/** A file written under a hidden name beside its own, which it takes only once it is whole. */
export class PendingOutput {
  readonly temporary: string;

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

  commit(): void {
    checkOutput(this.output, this.inputs);
    // What a replaced file held must not be traded for data that a power cut could still lose.
    if (fs.existsSync(this.output.file)) {
      const descriptor = fs.openSync(this.temporary, 'r+');
      try {
        fs.fsyncSync(descriptor);
      } finally {
        fs.closeSync(descriptor);
      }
    }
    fs.renameSync(this.temporary, this.output.file);
  }

  /** Removes what was written, and returns `error` in terms of the file's own name. */
  abandon(error: unknown): unknown {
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
  writeWhole({ file, force: true }, [], (temporary) =>
    fs.writeFileSync(temporary, content, { mode }),
  );
}
