import { placeParts, type IndexedFile } from '../../../shared/binlog/part';
import { extendsIndex, type PartIndex } from '../../../shared/binlog/part-index';
import type { TimeRule } from '../../../shared/binlog/time-rule';
import { LogdeckError } from '../../../shared/errors';
import type { JobPool } from '../jobs/job-pool';
import { FileLog } from '../logs/file-log';
import { familyParts, partsAfter } from '../logs/find-parts';
import { PartWatcher, type PartChange } from '../logs/part-watcher';

const POLL_MS = 200;
/** The folder is listed in every so many polls. */
const POLLS_PER_LISTING = 5;
/** A log counts as being written for this long after it last grew. */
const LIVE_MS = 5000;

interface OpenPartsEvents {
  /** `renumbered`: records that were there may have other numbers or times now. */
  onChange(renumbered: boolean): void;
  onError(error: unknown): void;
}

/** The files of an open log. */
export interface Parts {
  readonly files: readonly string[];
  readonly rule: TimeRule;
  readonly log: FileLog;
  /** The share indexed, while files that were just opened are being scanned. */
  readonly indexing?: number;
  /** Parts of the same set that are not open. */
  readonly siblings: readonly string[];
  /** What became of parts that can no longer be trusted. They are left as they were indexed. */
  readonly lost: ReadonlyMap<string, Loss>;
  /** Adds, removes or reorders parts. */
  arrange(files: readonly string[], rule?: TimeRule): void;
}

type Loss = Exclude<PartChange, 'grown'>;

/**
 * Indexes parts in a worker, shows them as they come, and follows them as they grow. Only its
 * session holds it by this type.
 */
export class OpenParts implements Parts {
  log = new FileLog([]);
  indexing?: number;
  siblings: string[] = [];
  readonly lost = new Map<string, Loss>();
  private readonly indexes = new Map<string, PartIndex>();
  /** Files whose index has yet to be made or extended. */
  private readonly stale: Set<string>;
  private readonly removed = new Set<string>();
  private readonly watcher = new PartWatcher();
  private readonly timer = setInterval(() => this.refresh(), POLL_MS).unref();
  private scan?: AbortController;
  private polls = 0;
  private grewAt = -Infinity;
  private wasGrowing = false;

  constructor(
    public files: readonly string[],
    public rule: TimeRule,
    /** Whether parts that are started later are taken in, rather than offered. */
    private readonly takesNewParts: boolean,
    private readonly jobs: JobPool,
    private readonly events: OpenPartsEvents,
  ) {
    this.stale = new Set(files);
    this.indexing = 0;
    this.listFolder();
    this.indexStale();
  }

  get isGrowing(): boolean {
    return performance.now() - this.grewAt < LIVE_MS;
  }

  arrange(files: readonly string[], rule = this.rule): void {
    if (files.length === 0) throw new LogdeckError('usage', 'A log needs at least one part.');
    const kept = new Set(files);
    const onlyAppends = rule === this.rule && this.files.every((file, k) => files[k] === file);
    for (const file of this.files.filter((file) => !kept.has(file))) {
      for (const known of [this.indexes, this.stale, this.lost]) known.delete(file);
      this.removed.add(file);
    }
    for (const file of files.filter((file) => !this.indexes.has(file))) this.stale.add(file);
    this.files = files;
    this.rule = rule;
    this.siblings = this.siblings.filter((file) => !kept.has(file));
    if (!onlyAppends) {
      this.stopScan();
      if (this.stale.size > 0) this.indexing = 0;
      this.rebuild(true);
    }
    this.refresh();
  }

  private refresh(): void {
    if (this.scan) return;
    // New parts are looked for first: a writer finishes one part before it starts the next.
    if (++this.polls % POLLS_PER_LISTING === 0) this.listFolder();
    const watched = this.log.parts.filter(({ file }) => !this.lost.has(file));
    for (const [file, change] of this.watcher.poll(watched)) this.take(file, change);
    if (this.stale.size > 0) this.indexStale();
    else if (this.wasGrowing !== this.isGrowing) this.rebuild(false);
  }

  close(): void {
    clearInterval(this.timer);
    this.stopScan();
    this.log.close();
  }

  private stopScan(): void {
    this.scan?.abort();
    this.scan = undefined;
  }

  private take(file: string, change: PartChange): void {
    if (change === 'grown') {
      this.stale.add(file);
      this.grewAt = performance.now();
      return;
    }
    // A ring deletes its oldest part.
    if (change === 'deleted' && this.isGrowing && file === this.files[0] && this.files.length > 1) {
      this.files = this.files.slice(1);
      this.indexes.delete(file);
      return this.rebuild(true);
    }
    // A writer deletes a part that it closes with no records.
    if (this.indexes.get(file)?.records === 0 && this.files.length > 1) {
      this.files = this.files.filter((other) => other !== file);
    } else {
      this.lost.set(file, change);
    }
    this.rebuild(false);
  }

  private listFolder(): void {
    const last = this.files[this.files.length - 1];
    try {
      const open = new Set(this.files);
      const isNew = (file: string): boolean => !open.has(file) && !this.removed.has(file);
      for (const file of this.takesNewParts ? partsAfter(last).filter(isNew) : []) {
        this.files = [...this.files, file];
        open.add(file);
        this.stale.add(file);
      }
      const known = this.siblings.length;
      this.siblings = familyParts(last).filter(isNew);
      if (this.polls > 0 && this.siblings.length !== known) this.rebuild(false);
    } catch {
      // A folder that cannot be listed offers nothing; the watcher reports files that are gone.
    }
  }

  private indexStale(): void {
    const files = this.files
      .filter((file) => this.stale.has(file))
      .map((file) => ({ file, base: this.indexes.get(file) }));
    const scan = (this.scan = new AbortController());
    const onPartial = (indexed: IndexedFile[]): void => {
      // A part that gains records moves those of every part after it.
      const shown = this.log.parts.at(-1)?.file;
      const lastShown = shown === undefined ? -1 : this.files.lastIndexOf(shown);
      const earlier = new Set(this.files.slice(0, Math.max(0, lastShown)));
      const renumbered = indexed.some(({ file, index }) => {
        const before = this.indexes.get(file);
        return earlier.has(file)
          ? index.records !== before?.records
          : before && !extendsIndex(index, before);
      });
      for (const { file, index } of indexed) this.indexes.set(file, index);
      this.rebuild(renumbered);
    };
    const onProgress = (fraction: number): void => {
      if (this.scan === scan && this.indexing !== undefined) this.indexing = fraction;
    };
    const finish = (): void => {
      if (this.scan !== scan) return;
      this.scan = undefined;
      this.indexing = undefined;
      for (const { file } of files) this.stale.delete(file);
      this.rebuild(false);
    };
    this.jobs
      .runSurely('logs', 'index', files, { signal: scan.signal, onPartial, onProgress })
      .catch((error) => this.scan === scan && this.events.onError(error))
      .finally(finish);
  }

  private rebuild(renumbered: boolean): void {
    const indexed = this.files.flatMap((file) => {
      const index = this.indexes.get(file);
      return index ? [{ file, index }] : [];
    });
    this.log = new FileLog(placeParts(indexed, this.rule), this.log.sources);
    this.wasGrowing = this.isGrowing;
    this.events.onChange(renumbered);
  }
}
