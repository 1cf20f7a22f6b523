// Copies a track to another process, which shares no memory. After the first time, only what is new.
import type { Log } from '../binlog/log';
import type { Part } from '../binlog/part';
import { Block, BLOCK_RECORDS } from '../binlog/part-index';
import { allRecords, Matches, type MatchBits } from '../filter/record-set';
import { Track } from './track';

export interface TrackUpdate {
  partCount: number;
  /** Each has no codes, which a player does not need, and its blocks from the number `from` on. */
  changed: { k: number; from: number; part: Part }[];
  /** The bits of a filter, or else how many records there are to play. */
  selected: (MatchBits & { isNew: boolean }) | number;
  growing: boolean;
}

export class TrackSender {
  private parts: readonly Part[] = [];
  private sent?: { matches: Matches; upTo: number };

  /** Unless `isNewLog`, the log has only grown since the last update. */
  update(track: Track, isNewLog: boolean): TrackUpdate {
    const before = isNewLog ? [] : this.parts;
    this.parts = track.log.parts;
    const changed = this.parts.flatMap((part, k) => {
      const { index, file, offset, first } = part;
      const old = before.at(k)?.file === file ? before[k] : undefined;
      if (old?.index === index && old.offset === offset && old.first === first) return [];
      const from = Math.floor((old?.index.records ?? 0) / BLOCK_RECORDS) * Block.stride;
      const blocks = index.blocks.slice(
        from,
        Math.ceil(index.records / BLOCK_RECORDS) * Block.stride,
      );
      const light = { ...index, blocks, codes: undefined, savedCodes: undefined };
      return [{ k, from, part: { ...part, index: light } }];
    });
    const { growing } = track;
    return { partCount: this.parts.length, changed, selected: this.selection(track), growing };
  }

  private selection({ selected }: Track): TrackUpdate['selected'] {
    const sent = this.sent?.matches === selected ? this.sent : undefined;
    this.sent = undefined;
    if (!(selected instanceof Matches)) {
      if (selected.count === selected.scanned) return selected.count;
      throw new Error('Only all records, or the matches of a filter, can be copied.');
    }
    const [from, to] = [sent?.upTo ?? 0, selected.scanned];
    this.sent = { matches: selected, upTo: selected.resumeAt };
    return { from, to, words: selected.words.slice(from / 32, Math.ceil(to / 32)), isNew: !sent };
  }
}

export class TrackReceiver {
  private parts: Part[] = [];
  private matches = new Matches();

  constructor(private readonly logOf: (parts: Part[]) => Log) {}

  apply({ partCount, changed, selected, growing }: TrackUpdate): Track {
    const parts = (this.parts = this.parts.slice(0, partCount));
    for (const { k, from, part } of changed) {
      const blocks =
        from > 0 ? joined(parts[k].index.blocks, from, part.index.blocks) : part.index.blocks;
      parts[k] = { ...part, index: { ...part.index, blocks } };
    }
    if (typeof selected === 'number')
      return new Track(this.logOf(parts), allRecords(selected), growing);
    if (selected.isNew) this.matches = new Matches();
    this.matches.append(selected);
    return new Track(this.logOf(parts), this.matches, growing);
  }
}

/** `head` with `tail` in place from `at`, in the same memory while there is room. */
function joined(head: Float64Array, at: number, tail: Float64Array): Float64Array {
  let all = head;
  if (at + tail.length > head.length) {
    all = new Float64Array(2 * (at + tail.length));
    all.set(head.subarray(0, at));
  }
  all.set(tail, at);
  return all;
}
