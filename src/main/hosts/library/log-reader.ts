import type { IdStats } from '../../../shared/binlog/id-table';
import type { LogDamage, LogRecord } from '../../../shared/binlog/log';
import { recordFrom } from '../../../shared/binlog/record-from';
import type { TimeRule } from '../../../shared/binlog/time-rule';
import type { RecordingEvent } from '../../../shared/capture/recording-event';
import { LogdeckError } from '../../../shared/errors';
import { SelectedRecords } from '../../../shared/filter/selected-records';
import type { Selection as EngineSelection } from '../../../shared/filter/selection';
import { SeriesPoints } from '../../../shared/filter/series-points';
import { type SeriesStatistics, seriesStatistics } from '../../../shared/filter/series-statistics';
import type { Nanos } from '../../../shared/time';
import { readEvents } from '../../engine/logs/events-file';
import type { FileLog } from '../../engine/logs/file-log';
import { openLog } from '../../engine/logs/open-log';
import { loadPortableIndex, savePortableIndex } from '../../engine/logs/portable-index';
import { checkBytes, checkRange, checkTimes } from './check-arguments';
import type { Profile } from './profile';

export interface LogReaderOptions {
  /** How the times of several parts become one timeline; `auto` by default. */
  time?: TimeRule;
  /** Whether to use and save indexes in the user's cache. The default is to. */
  cache?: boolean;
  /** A file that `saveIndex` wrote. The parts that it still fits are not scanned. */
  index?: string;
  /** Told of damage, of files in a folder that were left out, and of an `index` that does not fit. */
  onWarning?: (message: string) => void;
}

/** The records that meet every given condition. */
export interface Selection {
  ids?: readonly number[];
  /** Inclusive. */
  from?: Nanos;
  /** Exclusive. */
  to?: Nanos;
  /** Record numbers from the first, and before the second. */
  records?: readonly [from: number, to: number];
  /** Bytes that the payload must hold. */
  contains?: Uint8Array;
  /** A filter, such as `size > 16 && dt > 0.1`. */
  where?: string;
  /** Gives `where` its field names. */
  profile?: Profile;
}

/** The record that a scan is at. It is one object, which changes from call to call. */
export interface RecordView {
  readonly n: number;
  readonly id: number;
  /** Of its payload. */
  readonly size: number;
  readonly time: Nanos;
  /** `time` as whole seconds and nanoseconds, which cost no allocation. */
  readonly sec: number;
  readonly nsec: number;
  /** Which of the reader's `files` holds it, and at which byte its header starts there. */
  readonly part: number;
  readonly position: number;
  /** Valid during the call alone: `slice` it to keep it. */
  payload(): Uint8Array;
}

/** A record at which a formula has a point. Values are as in `logdeck series --format jsonl`. */
export interface SeriesPoint {
  n: number;
  time: Nanos;
  values: (number | string | null)[];
}

/** @internal */
export function engineSelection(
  selection: Selection,
  learn: (profile: Profile) => Profile,
): EngineSelection {
  const { ids, from, to, contains, where, profile } = selection;
  checkTimes({ from, to });
  if (contains !== undefined) checkBytes(contains, '"contains"');
  const ranges: EngineSelection['ids'] = ids?.map((id) => [id, id]);
  const records = checkRange(selection.records, 'records');
  const known = profile && where !== undefined ? learn(profile) : profile;
  return { ids: ranges, from, to, records, contains, where, profile: known?.decoder.profile };
}

/** Files, or a folder of parts, read as one timeline. It sees them as they were when it was made. */
export class LogReader implements Iterable<LogRecord> {
  /** @internal */
  readonly log: FileLog;
  readonly files: readonly string[];
  /** How many records it has. */
  readonly records: number;
  /** The least time; 0 in a log with no records. */
  readonly start: Nanos;
  /** The greatest time; 0 in a log with no records. */
  readonly end: Nanos;
  /** Statistics for each id, by rising id. */
  readonly ids: readonly IdStats[];
  /** The bytes that are in no record. */
  readonly damage: readonly LogDamage[];
  /** Records that are read, but may be what damage left. `checkLog` can find more. */
  readonly doubts: readonly LogDamage[];
  readonly #learned = new WeakMap<Profile, Profile>();

  constructor(paths: string | readonly string[], options: LogReaderOptions = {}) {
    const { index, onWarning } = options;
    const indexOf = index === undefined ? undefined : loadPortableIndex(index, onWarning);
    const log = (this.log = openLog(paths, { ...options, indexOf }));
    this.files = log.files;
    this.records = log.records;
    this.start = log.start;
    this.end = log.end;
    this.ids = log.ids;
    this.damage = log.damage;
    this.doubts = log.doubts;
  }

  get userHeader(): Uint8Array | undefined {
    return this.log.userHeader();
  }

  /** The gaps, pauses, losses and matches that were noted beside it while it was recorded. */
  readEvents(onWarning?: (message: string) => void): RecordingEvent[] {
    return readEvents(this.log.parts, onWarning);
  }

  /** Record `n`, counted from 0. */
  read(n: number): LogRecord {
    return this.log.read(n);
  }

  /** The number of the first record at or after `time`; `records` if there is none. */
  seekTime(time: Nanos): number {
    checkTimes({ time });
    return this.log.seekTime(time);
  }

  /** Where the header of record `n` starts: at byte `position` of `file`, which is `files[part]`. */
  positionOf(n: number): { file: string; part: number; position: number } {
    const { part, position } = this.log.at(n);
    return { file: this.files[part], part, position };
  }

  /** The number of the first record that starts at or after a byte of a part; `records` if there is none. */
  seekPosition(position: number, part = 0): number {
    if (typeof position !== 'number' || !(position >= 0))
      throw new LogdeckError('usage', 'A position must be a number of bytes, from 0.');
    if (this.files[part] === undefined) {
      const parts = `the log has ${this.files.length}, numbered from 0`;
      throw new LogdeckError('range', `There is no part ${part}: ${parts}.`);
    }
    return recordFrom(this.log, position, part);
  }

  /** Writes the index of all parts to one file, for the option `index`. */
  saveIndex(file: string, { force }: { force?: boolean } = {}): void {
    savePortableIndex(this.log, { file, force });
  }

  /**
   * `profile` as it reads this log. One that finds its fields in the records, as `lines` does, then
   * knows the header that names a row. Any other is returned as it is.
   */
  learn(profile: Profile): Profile {
    const learned = this.#learned.get(profile) ?? profile.learnedFrom(() => this.log);
    this.#learned.set(profile, learned).set(learned, learned);
    return learned;
  }

  /** In the order of the files. Only a selected record's payload is copied. */
  *select(selection: Selection = {}): IterableIterator<LogRecord> {
    const selected = new SelectedRecords(
      this.log,
      engineSelection(selection, (profile) => this.learn(profile)),
    );
    const { cursor } = selected;
    while (selected.next()) {
      yield { n: cursor.n, id: cursor.id, time: cursor.time, data: cursor.payload().slice() };
    }
  }

  /** The fastest way through a log: nothing is copied or made for a record. */
  scan(visit: (record: RecordView) => void, selection: Selection = {}): void {
    const selected = new SelectedRecords(
      this.log,
      engineSelection(selection, (profile) => this.learn(profile)),
    );
    const { cursor } = selected;
    while (selected.next()) visit(cursor);
  }

  /** The points of fields and formulas, at the selected records. */
  *series(of: readonly string[], selection: Selection = {}): IterableIterator<SeriesPoint> {
    const points = this.#points(of, selection);
    const { cursor } = points;
    while (points.next()) yield { n: cursor.n, time: cursor.time, values: points.toJson() };
  }

  /** The statistics of each field or formula, at the selected records. */
  statistics(of: readonly string[], selection: Selection = {}): SeriesStatistics[] {
    return seriesStatistics(this.#points(of, selection));
  }

  #points(of: readonly string[], selection: Selection): SeriesPoints {
    const profile = selection.profile && this.learn(selection.profile);
    return new SeriesPoints(
      this.log,
      of,
      engineSelection({ ...selection, profile }, (learned) => learned),
    );
  }

  [Symbol.iterator](): IterableIterator<LogRecord> {
    return this.select();
  }

  /** Releases its open files. */
  close(): void {
    this.log.close();
  }
}
