import { EventEmitter } from 'node:events';
import { SETTINGS_VERSION, settingsSchema, type Settings } from '../../../shared/api/settings';
import { indexBytes } from '../../../shared/binlog/part-index';
import type { TimeRule } from '../../../shared/binlog/time-rule';
import { fromFailure, LogdeckError } from '../../../shared/errors';
import { Player } from '../../../shared/playback/player';
import { Track } from '../../../shared/playback/track';
import type { Selection } from '../../../shared/filter/selection';
import { StoredFile } from '../files/stored-file';
import { userFolder } from '../files/user-folders';
import type { JobPool } from '../jobs/job-pool';
import { FileLog } from '../logs/file-log';
import { findParts, namesFolder } from '../logs/find-parts';
import { systemClock } from '../system-clock';
import { PLAIN_DESCRIBER, type Describer } from './describer';
import { IdLabels } from './id-labels';
import { OpenParts } from './open-parts';
import { NO_ID_FILTER, RecordFilter } from './record-filter';
import { Reports } from './reports';
import { StatePublisher } from './state-publisher';
import { Tasks } from './tasks';

interface SessionEvents {
  /** A log has been opened from `paths`. It has no records yet. */
  opened: [paths: string[]];
  /** The log has grown, or with `renumbered` been rearranged, or its state has changed. */
  changed: [renumbered: boolean];
  /** The files that were opened have been scanned to their end. */
  indexed: [];
  /** The filter has changed, or found more. */
  filtered: [restarted: boolean];
  /** The log is about to be closed, also when another takes its place. */
  closing: [];
  settings: [];
}

const NO_LOG = new FileLog([]);

/** What one window works on: the open log, its filter and its playhead. Features build on it. */
export class Session extends EventEmitter<SessionEvents> {
  readonly state = new StatePublisher();
  readonly reports = new Reports(this.state);
  readonly tasks = new Tasks(this.state);
  readonly labels = new IdLabels(this);
  readonly settings: StoredFile<Settings>;
  readonly filter: RecordFilter;
  readonly player: Player;
  parts?: OpenParts;
  describer = PLAIN_DESCRIBER;
  /** Turns files of other formats into logs before they are opened. */
  importer = (paths: string[]): Promise<string[]> => Promise.resolve(paths);
  /** Whether the playhead stays on the newest record while the log is being written. */
  following = false;
  /** These count up as `LogSummary` and `ViewState.rows` describe. */
  opening = 0;
  edition = 0;
  revision = 0;
  /** Whether our own recorder is writing the open log. */
  isRecorded = false;
  /** Our own recorder has finished the open log, so its last flush is no sign of life. */
  private isFinished = false;
  private wasIndexing = false;

  constructor(readonly jobs: JobPool) {
    super();
    this.setMaxListeners(32);
    this.settings = new StoredFile(
      userFolder('config', 'settings.json'),
      SETTINGS_VERSION,
      settingsSchema,
      (message) => this.reports.notify('warning', message, 'The default settings are in use.'),
    );
    this.filter = new RecordFilter(NO_LOG, jobs, {
      onChange: (restarted) => this.onFiltered(restarted),
      onError: this.reports.fail,
    });
    this.player = new Player(new Track(NO_LOG), systemClock, {
      onChange: () => this.state.touch('playhead'),
      onError: (failure) => this.reports.fail(fromFailure(failure)),
    });
  }

  /** The open log as far as it is indexed; a log of no parts when none is open. */
  get log(): FileLog {
    return this.parts?.log ?? NO_LOG;
  }

  /** Whether the log is being written. */
  get isLive(): boolean {
    return this.isRecorded || (!this.isFinished && (this.parts?.isGrowing ?? false));
  }

  requireParts(): OpenParts {
    if (this.parts) return this.parts;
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
    return { ...(by.filter && this.filter.selection), ...(by.range && this.player.options.range) };
  }

  /** Resolves once indexing has begun. If it fails, the log that was open stays open. */
  async open(paths: string[], rule: TimeRule = 'auto'): Promise<void> {
    const logs = await this.importer(paths);
    const { files, skipped } = findParts(logs);
    this.close();
    this.parts = new OpenParts(files, rule, namesFolder(logs), this.jobs, {
      onChange: (renumbered) => this.onLogChanged(renumbered),
      onError: this.reports.fail,
    });
    this.opening++;
    this.following = true;
    this.wasIndexing = true;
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
    if (!this.parts) return;
    this.emit('closing');
    this.jobs.drop(this.log.parts.reduce((sum, { index }) => sum + indexBytes(index), 0));
    this.parts.close();
    this.parts = undefined;
    this.isRecorded = this.isFinished = this.wasIndexing = false;
    this.filter.ids = NO_ID_FILTER;
    this.filter.query = undefined;
    this.reports.clear();
    this.onLogChanged(true);
  }

  /** A recorder says that it writes the open log, which is then live even while nothing arrives. */
  setRecording(isRecorded: boolean): void {
    this.isRecorded = isRecorded;
    this.isFinished = !isRecorded;
    this.onLogChanged(false);
  }

  /** Settings that cannot be saved still hold until the app is closed. */
  updateSettings(changes: Partial<Settings>): void {
    try {
      this.settings.update(changes);
    } catch (error) {
      this.reports.fail(error);
    }
    this.state.touch('recent' in changes ? 'recent' : 'settings');
    this.emit('settings');
  }

  setDescriber(describer: Describer = PLAIN_DESCRIBER): void {
    this.describer = describer;
    this.revision++;
    this.state.touch('ids', 'rows');
  }

  /** Moves the playhead as the user does, which ends the following of a live log. */
  steer(move: (player: Player) => void): void {
    this.following = false;
    move(this.player);
    this.state.touch('playhead', 'playOptions');
  }

  followLive(): void {
    this.following = true;
    this.player.pause();
    this.keepUp();
  }

  private get track(): Track {
    const growing = this.parts?.indexing !== undefined || this.filter.isScanning || this.isLive;
    return new Track(this.log, this.filter.records, growing);
  }

  private onLogChanged(renumbered: boolean): void {
    const wasEmpty = this.player.playhead.record === undefined;
    this.filter.setLog(this.log, renumbered);
    if (renumbered) {
      this.edition++;
      this.revision++;
      this.player.load(this.track);
      this.state.touch('playOptions');
    } else {
      this.player.extend(this.track);
    }
    if (renumbered || wasEmpty) this.player.seekRecord(0);
    this.keepUp();
    this.state.touch('log', 'parts', 'ids', 'rows', 'playhead');
    this.emit('changed', renumbered);
    const isIndexing = this.parts?.indexing !== undefined;
    const hasFinished = this.wasIndexing && !isIndexing;
    this.wasIndexing = isIndexing;
    if (hasFinished) this.emit('indexed');
  }

  private onFiltered(restarted: boolean): void {
    if (restarted) {
      this.revision++;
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
    if (!this.following || !(this.isLive || this.isFinished)) return;
    const newest = this.track.nearest(Infinity, -1);
    if (newest !== undefined) this.player.seekRecord(newest);
  }
}
