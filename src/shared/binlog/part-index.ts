import type { Nanos } from '../time';
import type { FileHeader } from './format';

/** A seek walks at most this many record headers from the start of a block. */
export const BLOCK_RECORDS = 256;
/** The numbers that `blocks` holds for each block. Times are seconds as `toSeconds` gives them. */
export const Block = { position: 0, least: 1, greatest: 2, stride: 3 } as const;
/** A multiple of `BLOCK_RECORDS`, so that no block spans two chunks of codes. */
export const CHUNK_RECORDS = 1 << 20;

/** For each record, its id's row in the id table: as narrow as the number of ids allows. */
export type Codes = Uint8Array | Uint16Array | Uint32Array;

/** Where the first chunks of `codes` are, which stay empty until they are needed. All are full chunks. */
export interface SavedCodes {
  file: string;
  chunks: { position: number; digest: string }[];
  /** For each, on shared memory, whether a thread has read it. */
  states: Int32Array;
}

/** Bytes of a part that hold no readable record. */
export interface Damage {
  offset: number;
  length: number;
  reason: string;
  /** The number, within the part, of the first record after it. */
  record: number;
}

/** Bytes that are read as records, but may be what damage left. `record` is the first of those. */
export type Doubt = Damage;

/** Where a scan stopped to judge the records around, and why. */
export interface Alarm {
  position: number;
  cause: 'break' | 'time' | 'size';
}

/** What a scan that goes on with a file must know of the one before. */
export interface ScanState {
  /** The file position up to which false alarms have used the time that they are allowed. */
  spentUntil: number;
  /** The last verdicts that more bytes could overturn, and the index's records and end before each. */
  unsettled: { alarm: Alarm; records: number; end: number; outcome: string }[];
}

/**
 * The index of one file: plain data on shared memory, so a worker gets it without a copy. Arrays
 * only grow at their end, so a value stays true while a later one is built from it.
 */
export interface PartIndex extends FileHeader {
  records: number;
  /** Where the last indexed record ends, and the next scan starts. */
  end: number;
  /** The bytes of the file that have been looked at. */
  size: number;
  blocks: Float64Array;
  /** Read them through `codesOf`. An index that is not meant for finding ids has none. */
  codes?: Codes[];
  savedCodes?: SavedCodes;
  /** The rows of an `IdTable`. */
  ids: Float64Array;
  /** The times of the first and last record in file order; 0 where there is none. */
  firstTime: Nanos;
  lastTime: Nanos;
  /** How many records have an earlier time than the one before them. */
  backwardSteps: number;
  /** Skipped ranges before `end`, in order. */
  damage: Damage[];
  doubts: Doubt[];
  scan?: ScanState;
  /** Why the bytes from `end` to `size` are unreadable. They may become a record as the file grows. */
  tail?: string;
}

export function emptyIndex(header: FileHeader, hasCodes = true): PartIndex {
  return {
    ...header,
    records: 0,
    end: header.dataStart,
    size: 0,
    blocks: new Float64Array(0),
    codes: hasCodes ? [] : undefined,
    ids: new Float64Array(0),
    firstTime: 0n,
    lastTime: 0n,
    backwardSteps: 0,
    damage: [],
    doubts: [],
  };
}

/** About the memory that it takes. */
export function indexBytes({ blocks, codes = [], ids }: PartIndex): number {
  return [blocks, ids, ...codes].reduce((sum, array) => sum + array.byteLength, 0);
}

/** Every unreadable range of a part, its tail included. */
export function damageOf({ damage, tail, end, size, records }: PartIndex): Damage[] {
  if (tail === undefined) return damage;
  const offset = end > size ? 0 : end;
  return [...damage, { offset, length: size - offset, reason: tail, record: records }];
}

/** Whether `later` has the records of `earlier` as its first. New bytes can overturn a verdict on damage. */
export function extendsIndex(later: PartIndex, earlier: PartIndex): boolean {
  const damage = later.damage.filter(({ offset }) => offset < earlier.end);
  return (
    later.records >= earlier.records &&
    damage.length === earlier.damage.length &&
    damage.every(({ length }, k) => length === earlier.damage[k].length)
  );
}

export function sharedCodes(bytesPerCode: number, length: number): Codes {
  const memory = new SharedArrayBuffer(bytesPerCode * length);
  if (bytesPerCode === 1) return new Uint8Array(memory);
  return bytesPerCode === 2 ? new Uint16Array(memory) : new Uint32Array(memory);
}

export function sharedDoubles(length: number): Float64Array {
  return new Float64Array(new SharedArrayBuffer(8 * length));
}

/** Room for the rows of an id table. A few are copied to a worker sooner than they are shared with it. */
export function idRows(length: number): Float64Array {
  return length < 4096 ? new Float64Array(length) : sharedDoubles(length);
}
