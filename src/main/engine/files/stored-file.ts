import { existsSync, renameSync } from 'node:fs';
import type { ZodType } from 'zod';
import { toFailure } from '../../../shared/errors';
import { saveFile } from './output';
import { readText } from './read-text';

const MAX_STORED_BYTES = 16 * 1024 * 1024;

/**
 * A versioned JSON file of the app's own. One that cannot be read, or is of another version, is
 * renamed rather than overwritten, and the defaults are used.
 */
export class StoredFile<T extends object> {
  value: T;

  /** `schema` must give the defaults for `{}`. */
  constructor(
    private readonly file: string,
    private readonly version: number,
    schema: ZodType<T>,
    onSetAside: (message: string) => void,
  ) {
    this.value = schema.parse({});
    if (!existsSync(file)) return;
    try {
      const { version: found, ...rest } = JSON.parse(readText(file, MAX_STORED_BYTES));
      if (found !== version) throw new Error(`its version is ${found}, not ${version}`);
      const parsed = schema.safeParse(rest);
      if (!parsed.success)
        throw new Error(`"${parsed.error.issues[0].path.join('.')}" is not valid`);
      this.value = parsed.data;
    } catch (error) {
      const aside = `${file}.${Date.now()}.unreadable`;
      renameSync(file, aside);
      onSetAside(
        `${file} could not be read (${toFailure(error).message}) and is kept as ${aside}.`,
      );
    }
  }

  update(changes: Partial<T>): void {
    this.value = { ...this.value, ...changes };
    saveFile(this.file, `${JSON.stringify({ version: this.version, ...this.value }, null, 2)}\n`);
  }
}
