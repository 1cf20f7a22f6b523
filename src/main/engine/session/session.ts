import { EventEmitter } from 'node:events';
import type { Settings } from '../../../shared/api/settings';
import { indexBytes } from '../../../shared/binlog/part-index';
import type { TimeRule } from '../../../shared/binlog/time-rule';
import { fromFailure, LogdeckError } from '../../../shared/errors';
import type { Player } from '../../../shared/playback/player';
import { RelayingPlayer } from '../../../shared/playback/relaying-player';
import { Track } from '../../../shared/playback/track';
import type { Selection } from '../../../shared/filter/selection';
import type { JobPool } from '../jobs/job-pool';
import { FileLog } from '../logs/file-log';
import { findParts, namesFolder } from '../logs/find-parts';
import { systemClock } from '../system-clock';
import { PLAIN_DESCRIBER, type Describer } from './describer';
import { IdLabels } from './id-labels';
import { OpenParts, type Parts } from './open-parts';
import { RecordFilter, type Filter } from './record-filter';
import { Reports } from './reports';
import { StatePublisher } from './state-publisher';
import { Tasks } from './tasks';
import type { UserSettings } from './user-settings';

interface SessionEvents {
  /** A log has been opened from `paths`. It has no records yet. */
  opened: [paths: string[]];
  /** The log has grown, or with `renumbered` been rearranged, or its state has changed. */
  changed: [renumbered: boolean];
  /** The user has added or removed parts. */
  arranged: [];
  /** The files that were opened have been scanned to their end. */
  indexed: [];
  /** The filter has changed, or found more. */
  filtered: [restarted: boolean];
  /** The log is about to be closed, also when another takes its place. */
  closing: [];
}

const NO_LOG = new FileLog([]);

/** Turns files of other formats into logs before they are opened. */
type Importer = (paths: string[]) => Promise<string[]>;

/**
 * The owner of one open log: its parts, filter, playhead and labels, and the state and reports that
 * tell of them. Features build on it. Sessions share only the workers and the settings.
 */
export class Session extends EventEmitter<SessionEvents> {
  readonly state = new StatePublisher();
  readonly reports = new Reports(this.state);
  readonly tasks = new Tasks(this.state);
  readonly labels = new IdLabels(this, () => this.state.touch('ids'));
  readonly player: RelayingPlayer;
  readonly #filter: RecordFilter;
  #parts?: OpenParts;
  #describer = PLAIN_DESCRIBER;
  #opening = 0;
  #edition = 0;
  #revision = 0;
  #isRecorded = false;
  /** Our own recorder has finished the open log, so its last flush is no sign of life. */
  #isFinished = false;
  #following = false;
  #wasIndexing = false;
  #importer: Importer = (paths) => Promise.resolve(paths);

  constructor(
    readonly jobs: JobPool,
    readonly settings: UserSettings,
  ) {
    super();
    this.setMaxListeners(32);
    settings.on('changed', this.onSettings);
    for (const message of settings.takeWarnings()) {
      this.reports.notify('warning', message, 'The default settings are in use.');
    }
    this.#filter = new RecordFilter(NO_LOG, jobs, {
      onChange: (restarted) => this.onFiltered(restarted),
      onError: this.reports.fail,
    });
    this.player = new RelayingPlayer(new Track(NO_LOG), systemClock, {
      onChange: () => this.state.touch('playhead'),
      onError: (failure) => this.reports.fail(fromFailure(failure)),
    });
  }

  /** The open log as far as it is indexed; a log of no parts when none is open. */
  get log(): FileLog {
    return this.#parts?.log ?? NO_LOG;
  }

  get parts(): Parts | undefined {
    return this.#parts;
  }

  get filter(): Filter {
    return this.#filter;
  }

  get describer(): Describer {
    return this.#describer;
  }

  /** Counts the logs that have been opened. */
  get opening(): number {
    return this.#opening;
  }

  /** Counts up whenever records may have other numbers or times. */
  get edition(): number {
    return this.#edition;
  }

  /** Counts up whenever rows that were read no longer hold. */
  get revision(): number {
    return this.#revision;
  }

  /** Whether our own recorder is writing the log. */
  get isRecorded(): boolean {
    return this.#isRecorded;
  }

  /** Whether the playhead keeps to the newest record of a live log. */
  get isFollowing(): boolean {
    return this.#following && this.isLive;
  }

  /** Whether the log is being written. */
  get isLive(): boolean {
    return this.#isRecorded || (!this.#isFinished && (this.#parts?.isGrowing ?? false));
  }

  requireParts(): Parts {
    if (this.#parts) return this.#parts;
    throw new LogdeckError('no-log', 'No log is open.', 'Open one first.');
  }

  /** The log, for work that must see all of it. */
  requireWholeLog(): FileLog {
    const { indexing, log } = this.requireParts();
    if (indexing === undefined) return log;
    throw new LogdeckError('indexing', 'The log is still being indexed.', 'Try again in a moment.');
  }

  /** What the user has narrowed the log to: by the id panel and filter bar, and by the range. */
  selection(by: { filter: boolean; range: boolean }): Selection {
    return { ...(by.filter && this.#filter.selection), ...(by.range && this.player.options.range) };
  }

  /** Resolves once indexing has begun. If it fails, the log that was open stays open. */
  async open(paths: string[], rule: TimeRule = 'auto'): Promise<void> {
    const logs = await this.#importer(paths);
    const { files, skipped } = findParts(logs);
    this.close();
    this.#parts = new OpenParts(files, rule, namesFolder(logs), this.jobs, {
      onChange: (renumbered) => this.onLogChanged(renumbered),
      onError: this.reports.fail,
    });
    this.#opening++;
    this.#following = true;
    this.#wasIndexing = true;
    this.reports.setProblems(
      'skipped',
      skipped.map(({ message, tip }) => ({
        severity: 'warning',
        message: `${message} It is left out.`,
        tip,
      })),
    );
    this.onLogChanged(true);
    this.emit('opened', paths);
  }

  close(): void {
    if (!this.#parts) return;
    this.emit('closing');
    this.jobs.drop(this.log.parts.reduce((sum, { index }) => sum + indexBytes(index), 0));
    this.#parts.close();
    this.#parts = undefined;
    this.#isRecorded = this.#isFinished = this.#wasIndexing = false;
    this.#filter.reset();
    this.labels.reset();
    this.reports.clear();
    this.onLogChanged(true);
  }

  /** Ends the session for good, once its tasks have cleaned up after themselves. */
  async end(): Promise<void> {
    await this.tasks.cancelAll();
    this.close();
    this.settings.off('changed', this.onSettings);
  }

  setImporter(importer: Importer): void {
    this.#importer = importer;
  }

  /** A recorder says that it writes the open log, which is then live even while nothing arrives. */
  setRecording(isRecorded: boolean): void {
    this.#isRecorded = isRecorded;
    this.#isFinished = !isRecorded;
    this.onLogChanged(false);
  }

  /** Settings that cannot be saved still hold until the app is closed. */
  updateSettings(changes: Partial<Settings>): void {
    try {
      this.settings.update(changes);
    } catch (error) {
      this.reports.fail(error);
    }
  }

  setDescriber(describer: Describer = PLAIN_DESCRIBER): void {
    this.#describer = describer;
    this.#revision++;
    this.state.touch('ids', 'rows');
  }

  /** Moves the playhead as the user does, which ends the following of a live log. */
  steer(move: (player: Player) => void): void {
    this.#following = false;
    move(this.player);
    this.state.touch('playhead', 'playOptions');
  }

  followLive(): void {
    this.#following = true;
    this.player.pause();
    this.keepUp();
  }

  private readonly onSettings = (changes: Partial<Settings>): void => {
    this.state.touch('recent' in changes ? 'recent' : 'settings');
  };

  private get track(): Track {
    const growing = this.#parts?.indexing !== undefined || this.#filter.isScanning || this.isLive;
    return new Track(this.log, this.#filter.records, growing);
  }

  private onLogChanged(renumbered: boolean): void {
    const wasEmpty = this.player.playhead.record === undefined;
    this.#filter.setLog(this.log, renumbered);
    if (renumbered) {
      this.#edition++;
      this.#revision++;
      this.player.load(this.track);
      this.state.touch('playOptions');
    } else {
      this.player.extend(this.track);
    }
    if (renumbered || wasEmpty) this.player.seekRecord(0);
    this.keepUp();
    this.state.touch('log', 'parts', 'ids', 'rows', 'playhead');
    this.emit('changed', renumbered);
    const isIndexing = this.#parts?.indexing !== undefined;
    const hasFinished = this.#wasIndexing && !isIndexing;
    this.#wasIndexing = isIndexing;
    if (hasFinished) this.emit('indexed');
  }

  private onFiltered(restarted: boolean): void {
    if (restarted) {
      this.#revision++;
      this.player.select(this.track);
      this.state.touch('ids');
    } else {
      this.player.extend(this.track);
    }
    this.keepUp();
    this.state.touch('rows', 'playhead');
    this.emit('filtered', restarted);
  }

  private keepUp(): void {
    if (!this.#following || !(this.isLive || this.#isFinished)) return;
    const newest = this.track.nearest(Infinity, -1);
    if (newest !== undefined) this.player.seekRecord(newest);
  }
}
