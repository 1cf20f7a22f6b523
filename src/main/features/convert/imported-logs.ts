import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { z } from 'zod';
import { cancelled } from '../../../shared/errors';
import { onFile } from '../../engine/files/file-error';
import { StoredFile } from '../../engine/files/stored-file';
import { userFolder } from '../../engine/files/user-folders';
import type { Session } from '../../engine/session/session';
import { formatOfFile } from './format-of-file';

const VERSION = 1;
/** Beyond this, the copies that have gone unused for longest are deleted. */
const MAX_KEPT_BYTES = 8 * 1024 ** 3;

const originSchema = z.object({
  source: z.string().optional(),
  warnings: z.array(z.string()).default([]),
  notes: z.array(z.string()).default([]),
});

/** What is kept beside a copy: where it is from, and what its import had to say. */
const originOf = (copy: string) =>
  new StoredFile(join(dirname(copy), 'origin.json'), VERSION, originSchema, () => {});

/** Lets the window open a file of another format, through a copy as a log in the user's cache. */
export class ImportedLogs {
  private readonly root = userFolder('cache', 'imports');
  private source: string | null = null;
  private latest?: AbortController;

  constructor(private readonly session: Session) {
    session.state.provide('importedFrom', () => this.source);
    session.on('opened', () => this.describe(session.requireParts().files));
    session.on('closing', () => this.describe([]));
  }

  /** `paths`, with a log in the place of each file that can be imported. */
  async logsFor(paths: string[]): Promise<string[]> {
    // An import that ended later would take the place of what the user has opened since.
    this.latest?.abort();
    const latest = (this.latest = new AbortController());
    const logs: string[] = [];
    for (const path of paths) {
      logs.push(formatOfFile(path) ? await this.copyOf(resolve(path), latest) : path);
    }
    return logs;
  }

  private async copyOf(source: string, controller: AbortController): Promise<string> {
    const { size, mtimeMs, ctimeMs } = fs.statSync(source);
    const stamp = [VERSION, source, size, mtimeMs, ctimeMs].join();
    const folder = join(this.root, createHash('sha1').update(stamp).digest('hex'));
    const copy = join(folder, `${basename(source).slice(-80)}.binlog`);
    onFile('create', folder, () => fs.mkdirSync(folder, { recursive: true }));
    fs.utimesSync(folder, new Date(), new Date());
    if (fs.existsSync(copy)) return copy;

    this.prune();
    const { jobs, tasks } = this.session;
    const { warnings, notes } = await tasks.run('Importing', ({ signal, onProgress }) => {
      signal.addEventListener('abort', () => controller.abort());
      const input = { file: source, output: { file: copy, force: true } };
      return jobs.run('convert', 'importFrom', input, { signal: controller.signal, onProgress });
    });
    originOf(copy).update({ source, warnings, notes });
    if (controller.signal.aborted) throw cancelled();
    return copy;
  }

  private describe(files: readonly string[]): void {
    const origins = files
      .filter((file) => dirname(dirname(file)) === resolve(this.root))
      .map((copy) => originOf(copy).value);
    const { reports, state } = this.session;
    const warnings = origins.flatMap(({ warnings }) => warnings);
    const notes = origins.flatMap(({ notes }) => notes);
    reports.setProblems(
      'import',
      warnings.map((message) => ({ severity: 'warning', message })),
    );
    if (notes.length > 0) reports.notify('info', 'Each topic became an id.', notes.join(' '));
    this.source = origins[0]?.source ?? null;
    state.touch('importedFrom');
  }

  private prune(): void {
    const inUse = this.session.log.files.map(dirname);
    const sizeOf = (folder: string): number =>
      fs.readdirSync(folder).reduce((sum, name) => sum + fs.statSync(join(folder, name)).size, 0);
    try {
      const folders = fs.readdirSync(this.root).map((name) => resolve(this.root, name));
      let total = 0;
      for (const folder of folders.sort(
        (a, b) => fs.statSync(b).mtimeMs - fs.statSync(a).mtimeMs,
      )) {
        total += sizeOf(folder);
        if (total > MAX_KEPT_BYTES && !inUse.includes(folder))
          fs.rmSync(folder, { recursive: true });
      }
    } catch {
      // Another window is at work there. The next import prunes again.
    }
  }
}
