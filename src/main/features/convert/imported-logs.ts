import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { z } from 'zod';
import { importChoices, type Imported } from '../../../shared/api/convert';
import { compareNaturally } from '../../../shared/binlog/part-name';
import type { ImportChoices } from '../../../shared/convert/import-choices';
import { isLog } from '../../../shared/convert/import-formats';
import { cancelled, hasCode, toFailure } from '../../../shared/errors';
import { onFile } from '../../engine/files/file-error';
import { withFileSource } from '../../engine/files/file-source';
import { StoredFile } from '../../engine/files/stored-file';
import { userFolder } from '../../engine/files/user-folders';
import type { Session } from '../../engine/session/session';
import { activeProfile } from '../profiles/active-profile';
import { profileBeside } from '../profiles/profile-beside';

const VERSION = 1;
/** Raise it when files are read in another way, so that their copies are made again. */
const EDITION = 3;
/** Beyond this, the copies that have gone unused for longest are deleted. */
const MAX_KEPT_BYTES = 8 * 1024 ** 3;
const SHOWN_NOTES = 12;

const texts = z.array(z.string()).default([]);
const originSchema = z.object({
  edition: z.int().optional(),
  source: z.string().optional(),
  files: texts,
  choices: importChoices.default({}),
  profile: z.string().optional(),
  senders: z.array(z.object({ name: z.string(), bytes: z.number() })).default([]),
  warnings: texts,
  notes: texts,
});

/** What is kept beside a copy: where it is from, and what its import had to say. */
const originOf = (copy: string) =>
  new StoredFile(join(dirname(copy), 'origin.json'), VERSION, originSchema, () => {});

/** A file that is named as a log and is none gets a log's error, which says what it is. */
function isForeign(file: string): boolean {
  const stats = onFile('open', file, () => fs.statSync(file));
  if (!stats.isFile() || stats.size === 0 || /\.binlog$/i.test(file)) return false;
  const head = new Uint8Array(8);
  withFileSource(file, (source) => source.read(head, 0));
  return !isLog(head);
}

/** Lets the window open files of other formats, through a copy as one log in the user's cache. */
export class ImportedLogs {
  private readonly root = userFolder('cache', 'imports');
  private open?: Imported;
  private failed?: Imported;
  private latest?: AbortController;

  constructor(private readonly session: Session) {
    session.state.provide('importedFrom', () => this.open?.files[0] ?? null);
    session.state.provide('imported', () => this.failed ?? this.open ?? null);
    session.on('opened', () => this.describe(session.requireParts().files));
    session.on('closing', () => this.describe([]));
  }

  /** `paths`, with one log in the place of all that are foreign. They come in no order of their own. */
  async logsFor(paths: string[]): Promise<string[]> {
    // An import that ended later would take the place of what the user has opened since.
    this.latest?.abort();
    const foreign = paths.filter(isForeign);
    const logs = paths.filter((path) => !foreign.includes(path));
    const files = [...new Set(foreign.map((file) => resolve(file)))].sort(compareNaturally);
    return files.length > 0 ? [await this.copyOf(files), ...logs] : logs;
  }

  async redo(choices: ImportChoices): Promise<void> {
    const { files } = this.failed ?? this.open ?? {};
    if (!files) return;
    // Windows does not replace a file that is open.
    if (!this.failed) this.session.close();
    const { profile } = originOf(await this.copyOf(files, choices)).value;
    await this.session.open(files);
    if (profile) activeProfile(this.session).use(profile);
  }

  dismiss(): void {
    this.failed = undefined;
    this.session.state.touch('imported');
  }

  private async copyOf(files: string[], wanted?: ImportChoices): Promise<string> {
    const stamps = files.map((file) => {
      const { size, mtimeMs, ctimeMs } = fs.statSync(file);
      return [file, size, mtimeMs, ctimeMs];
    });
    const folder = join(
      this.root,
      createHash('sha1')
        .update([VERSION, ...stamps].join())
        .digest('hex'),
    );
    const copy = join(folder, `${basename(files[0]).slice(-80)}.binlog`);
    onFile('create', folder, () => fs.mkdirSync(folder, { recursive: true }));
    fs.utimesSync(folder, new Date(), new Date());
    const origin = originOf(copy);
    if (!wanted && fs.existsSync(copy) && origin.value.edition === EDITION) return copy;

    this.prune();
    this.latest?.abort();
    const controller = (this.latest = new AbortController());
    const { jobs, tasks, state } = this.session;
    const choices = wanted ?? origin.value.choices;
    try {
      fs.rmSync(profileBeside(copy), { force: true });
      origin.update({ edition: undefined });
      const {
        warnings,
        notes = [],
        profile,
        fits,
        senders,
      } = await tasks.run('Importing', ({ signal, onProgress }) => {
        signal.addEventListener('abort', () => controller.abort());
        const input = { ...choices, files, output: { file: copy, force: true } };
        return jobs.run('convert', 'importFrom', input, { signal: controller.signal, onProgress });
      });
      if (fits && !wanted) return await this.copyOf(files, { ...choices, profile: fits });
      const told = notes.filter((note) => !note.includes(folder));
      origin.update({ edition: EDITION, files, choices, profile, senders, warnings, notes: told });
    } catch (error) {
      if (!hasCode(error, 'cancelled')) {
        const { senders } = origin.value;
        this.failed = { files, choices, senders, warnings: [], failure: toFailure(error) };
        state.touch('imported');
      }
      throw error;
    }
    if (controller.signal.aborted) throw cancelled();
    return copy;
  }

  private describe(parts: readonly string[]): void {
    const copy = parts.find((file) => dirname(dirname(file)) === resolve(this.root));
    const origin = copy === undefined ? undefined : originOf(copy).value;
    const { source, profile, notes = [], warnings = [] } = origin ?? {};
    const { reports, state, opening } = this.session;
    reports.setProblems(
      'import',
      warnings.map((message) => ({ severity: 'warning', message })),
    );
    if (notes.length > 0)
      reports.notify('info', 'How it was imported', notes.slice(0, SHOWN_NOTES).join(' '));
    const files = source && !origin?.files.length ? [source] : (origin?.files ?? []);
    this.open = origin && { files, choices: origin.choices, senders: origin.senders, warnings };
    this.failed = undefined;
    state.touch('importedFrom', 'imported');
    if (origin?.choices.profile === undefined || profile === undefined) return;
    // By then a workspace has had its say.
    queueMicrotask(() => {
      const active = activeProfile(this.session);
      try {
        if (this.session.opening === opening && !active.choice) active.use(profile);
      } catch (error) {
        reports.fail(error);
      }
    });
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
