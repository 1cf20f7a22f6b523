import type { ByteSource } from './byte-window';
import { RECORD_HEADER_BYTES } from './format';
import { IndexBuilder } from './index-builder';
import { Block, BLOCK_RECORDS, emptyIndex, type Damage, type PartIndex } from './part-index';
import { isWellFormed } from './recovery/header';
import { Probe } from './recovery/probe';
import { RecentRecords } from './recovery/recent-records';
import { recover } from './recovery/recover';
import { LOOK_AHEAD_RECORDS } from './recovery/search';
import { MAX_MEAN_RECORD_BYTES, skim } from './skim/skim';

/** After each stretch of this many bytes, the scan reports and sees whether it can skim. */
const STEP_BYTES = 64 * 1024;

type OnStep = (position: number, soFar: () => PartIndex) => void;

/**
 * Extends `base` over a file of `fileSize` bytes, going on past damage. `onStep` is called often,
 * with the position reached and a way to get the index so far; it may throw to cancel.
 * Where new bytes show that the last records of `base` were misjudged, the file is indexed anew.
 */
export function scanPart(
  source: ByteSource,
  fileSize: number,
  base: PartIndex,
  onStep?: OnStep,
): PartIndex {
  const builder = new IndexBuilder(base);
  if (fileSize < base.dataStart) {
    return builder.snapshot(fileSize, 'the file ends within its header');
  }
  const { version, dataStart } = base;
  const startOver = (): PartIndex =>
    scanPart(source, fileSize, emptyIndex({ version, dataStart }, !!base.codes), onStep);
  const report = (position: number): void => onStep?.(position, () => builder.snapshot());
  const probe = new Probe(source, fileSize);
  const recent = new RecentRecords(builder);

  let position = firstOpenPosition(base);
  /** The verdicts of `base` that this scan has yet to confirm, last first. */
  const unconfirmed: Damage[] = base.damage.filter(({ offset }) => offset >= position).reverse();
  let resumedAt = -1;
  let looksBack = true;
  while (position < fileSize) {
    const stop = Math.min(position + STEP_BYTES, fileSize);
    const skimsFrom = builder.records + STEP_BYTES / MAX_MEAN_RECORD_BYTES;
    position = followChain(probe, recent, position, stop);
    recent.settle();
    if (position < stop) {
      const { from, to, reason } = recover(probe, builder, recent, { position, looksBack }, report);
      const earlier = unconfirmed.pop();
      const agrees = earlier
        ? earlier.offset === from && earlier.offset + earlier.length === to
        : from >= base.end;
      if (!agrees) return startOver();
      recent.release(from);
      if (to === undefined) {
        report(fileSize);
        return builder.snapshot(fileSize, reason);
      }
      if (!earlier) builder.skip(to - from, reason);
      // Bytes that read as records at many offsets would be tried at each of them in turn.
      looksBack = from !== resumedAt;
      position = resumedAt = to;
    } else if (unconfirmed.length > 0 && position >= base.end) {
      return startOver();
    } else if (builder.records >= skimsFrom && skim(source, fileSize, builder, report)) {
      recent.forget();
      position = builder.end;
    }
    if (position === fileSize) recent.release(fileSize);
    report(position);
  }
  return builder.snapshot(fileSize);
}

/** Where the records begin whose fate may depend on bytes that `index` has not seen. */
function firstOpenPosition({ records, blocks, dataStart }: PartIndex): number {
  const block = Math.floor((records - LOOK_AHEAD_RECORDS) / BLOCK_RECORDS) - 1;
  return block > 0 ? blocks[block * Block.stride + Block.position] : dataStart;
}

/** Takes records until `stop` is passed, or the chain breaks. Returns where the last one ends. */
function followChain(probe: Probe, recent: RecentRecords, from: number, stop: number): number {
  const { window, fileSize } = probe;
  let position = from;
  while (position < stop) {
    let at = window.load(position, RECORD_HEADER_BYTES);
    if (at < 0) break;
    // Within the window, positions are small integers, which are much the fastest.
    const { view, start } = window;
    const last = Math.min(stop - 1, window.end - RECORD_HEADER_BYTES) - start;
    const left = Math.min(fileSize - start, 2 ** 30 - 1);
    while (at <= last) {
      const id = view.getInt32(at, true);
      const size = view.getInt32(at + 4, true);
      const sec = view.getInt32(at + 8, true);
      const nsec = view.getInt32(at + 12, true);
      const end = at + RECORD_HEADER_BYTES + size;
      if (!isWellFormed(id, size >>> 0, sec, nsec >>> 0) || end > left) return start + at;
      recent.push(start + at, id, size, sec, nsec);
      at = end;
    }
    position = start + at;
  }
  return position;
}
