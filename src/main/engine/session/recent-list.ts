import { z } from 'zod';
import type { Reports } from './reports';
import { StoredFile } from '../files/stored-file';
import { userFolder } from '../files/user-folders';

const VERSION = 1;
const schema = z.object({ entries: z.array(z.string()).default([]) });

/** What the user has used lately, the latest first, kept between runs. */
export class RecentList {
  private readonly file: StoredFile<z.output<typeof schema>>;

  constructor(
    fileName: string,
    private readonly limit: number,
    private readonly reports: Reports,
  ) {
    const warn = (message: string): void => reports.notify('warning', message);
    this.file = new StoredFile(userFolder('config', fileName), VERSION, schema, warn);
  }

  get entries(): string[] {
    return this.file.value.entries;
  }

  /** A list that cannot be saved is reported, and still holds until the app is closed. */
  add(entry: string): void {
    if (this.entries[0] === entry) return;
    const others = this.entries.filter((other) => other !== entry);
    try {
      this.file.update({ entries: [entry, ...others].slice(0, this.limit) });
    } catch (error) {
      this.reports.fail(error);
    }
  }
}
