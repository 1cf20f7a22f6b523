import type { RecordTest } from '../binlog/cursor';
import type { Log } from '../binlog/log';
import { Decoder } from '../profiles/decoder';
import type { Profile } from '../profiles/profile';
import { splitTime, type Nanos } from '../time';
import type { Checkpoint } from '../expressions/catch-up';
import { compileFilter } from '../expressions/compile-filter';
import { payloadContains } from '../expressions/conditions';
import type { IdTest } from '../expressions/history';
import { bothIds, filterIds } from '../expressions/filter-ids';

/** Inclusive at both ends. */
export type IdRange = [first: number, last: number];

/** Which records a command or the window works on: those that meet every given condition. */
export interface Selection {
  ids?: IdRange[];
  hiddenIds?: number[];
  /** Inclusive. */
  from?: Nanos;
  /** Exclusive. */
  to?: Nanos;
  records?: [from: number, to: number];
  /** Bytes that the payload must hold. */
  contains?: Uint8Array;
  /** In the filter language. */
  where?: string;
  /** Gives `where` its field names, and selects nothing by itself. */
  profile?: Profile;
  /** Scans add to these, so that the next one of the same log need not go back to its start. */
  checkpoints?: Checkpoint[];
}

export function idTest({ ids, hiddenIds = [] }: Selection): (id: number) => boolean {
  const hidden = new Set(hiddenIds);
  return (id) => !hidden.has(id) && (!ids || ids.some(([low, high]) => id >= low && id <= high));
}

/** The ids whose records may be selected; undefined for all. */
export function possibleIds(selection: Selection): IdTest | undefined {
  const { ids, hiddenIds, where, profile } = selection;
  return bothIds(
    ids || hiddenIds?.length ? idTest(selection) : undefined,
    where === undefined ? undefined : filterIds(where, profile && new Decoder(profile)),
  );
}

/** Whether ids alone decide, so that the index can answer without reading the file. */
export function isByIdAlone({ from, to, records, contains, where }: Selection): boolean {
  return [from, to, records, contains, where].every((value) => value === undefined);
}

function isBefore(time: Nanos): RecordTest {
  const [sec, nsec] = splitTime(time);
  return (cursor) => cursor.sec < sec || (cursor.sec === sec && cursor.nsec < nsec);
}

/** The record numbers outside which nothing is selected. */
export function recordSpan(log: Log, selection: Selection): [from: number, to: number] {
  let [from, to] = selection.records ?? [0, Infinity];
  if (selection.from !== undefined) from = Math.max(from, log.seekTime(selection.from));
  if (selection.to !== undefined) {
    to = Math.min(to, (log.findTimeOutside(selection.to, undefined, Infinity, -1) ?? -1) + 1);
  }
  return [from, Math.min(to, log.records)];
}

/** The test for the records of `recordSpan`, to be called in order on each of `possibleIds`. */
export function compileSelection(log: Log, selection: Selection, onStep?: () => void): RecordTest {
  const { where, profile, contains, checkpoints } = selection;
  const tests: RecordTest[] = [];
  if (selection.ids || selection.hiddenIds?.length) {
    const passes = idTest(selection);
    tests.push((cursor) => passes(cursor.id));
  }
  // Before the tests that pass only some of an id's records, since `dt` must see them all.
  if (where !== undefined) {
    tests.push(compileFilter(where, profile && new Decoder(profile), log, { checkpoints, onStep }));
  }
  if (selection.from !== undefined) {
    const isEarly = isBefore(selection.from);
    tests.push((cursor) => !isEarly(cursor));
  }
  if (selection.to !== undefined) tests.push(isBefore(selection.to));
  if (contains) tests.push(payloadContains(contains));
  if (tests.length === 0) return () => true;
  return tests.reduce((first, second) => (cursor) => first(cursor) && second(cursor));
}
