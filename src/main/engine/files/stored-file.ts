import { EventEmitter } from 'node:events';
import { renameSync, statSync } from 'node:fs';
import type { ZodType } from 'zod';
import { toFailure } from '../../../shared/errors';
import { saveFile } from './output';
import { readText } from './read-text';

const MAX_STORED_BYTES = 16 * 1024 * 1024;

/** Tells every window's session that a file has been saved by one of them. */
export const storedFiles = new EventEmitter<{ saved: [] }>().setMaxListeners(0);

/** Differs once the file has been written again. Empty if there is none. */
function stampOf(file: string): string {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs}` : '';
  } catch {
    return '';
  }
}

/**
 * A versioned JSON file of the app's own. One that cannot be read, or is of another version, is
 * renamed rather than overwritten, and the defaults are used. It is read again when another window
 * or process has written it, so that an update builds on theirs.
 */
export class StoredFile<T extends object> {
  private held: T;
  private stamp = '';

  /** `schema` must give the defaults for `{}`. */
  constructor(
    private readonly file: string,
    private readonly version: number,
    private readonly schema: ZodType<T>,
    private readonly onSetAside: (message: string) => void,
  ) {
    this.held = schema.parse({});
    this.refresh();
  }

  get value(): T {
    this.refresh();
    return this.held;
  }

  /** Holds it without saving. */
  set value(value: T) {
    this.held = value;
  }

  update(changes: Partial<T>): void {
    this.held = { ...this.value, ...changes };
    saveFile(this.file, `${JSON.stringify({ version: this.version, ...this.held }, null, 2)}\n`);
    this.stamp = stampOf(this.file);
    storedFiles.emit('saved');
  }

  private refresh(): void {
    const { file, version, schema, onSetAside } = this;
    const stamp = stampOf(file);
    if (!stamp || stamp === this.stamp) return;
    this.stamp = stamp;
    try {
      const { version: found, ...rest } = JSON.parse(readText(file, MAX_STORED_BYTES));
      if (found !== version) throw new Error(`its version is ${found}, not ${version}`);
      const parsed = schema.safeParse(rest);
      if (!parsed.success)
        throw new Error(`"${parsed.error.issues[0].path.join('.')}" is not valid`);
      this.held = parsed.data;
    } catch (error) {
      const aside = `${file}.${Date.now()}.unreadable`;
      renameSync(file, aside);
      onSetAside(
        `${file} could not be read (${toFailure(error).message}) and is kept as ${aside}.`,
      );
    }
  }
}
