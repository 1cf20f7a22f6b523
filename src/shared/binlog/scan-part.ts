import { MAX_PAYLOAD_BYTES } from '../limits';
import { formatCount } from '../units';
import { ByteWindow, type ByteSource } from './byte-window';
import { RECORD_HEADER_BYTES } from './format';
import { IndexBuilder } from './index-builder';
import type { PartIndex } from './part-index';

/** The bytes scanned between two calls of `onStep`. */
const STEP_BYTES = 1024 * 1024;

/** Adds records until `stop` is passed. Returns why it could not, if it could not. */
function addRecords(
  window: ByteWindow,
  builder: IndexBuilder,
  stop: number,
  fileSize: number,
): string | undefined {
  while (builder.end < stop) {
    const at = window.load(builder.end, RECORD_HEADER_BYTES);
    const left = fileSize - builder.end - RECORD_HEADER_BYTES;
    if (at < 0 || left < 0) return 'the file ends within a record header';
    const { view } = window;
    const size = view.getUint32(at + 4, true);
    const nsec = view.getUint32(at + 12, true);
    if (size > MAX_PAYLOAD_BYTES) {
      return `a record claims ${formatCount(size)} bytes; the limit is 256 MiB`;
    }
    if (nsec >= 1e9) return `a record's nanoseconds are ${formatCount(nsec)}`;
    if (size > left) {
      return `the file ends ${formatCount(left)} bytes into a payload of ${formatCount(size)}`;
    }
    builder.add(view.getInt32(at, true), size, view.getInt32(at + 8, true), nsec);
  }
  return undefined;
}

/**
 * Extends `base` over a file of `fileSize` bytes. `onStep` is called often, with the position
 * reached and a way to get the index so far; it may throw to cancel.
 */
export function scanPart(
  source: ByteSource,
  fileSize: number,
  base: PartIndex,
  onStep?: (position: number, soFar: () => PartIndex) => void,
): PartIndex {
  const builder = new IndexBuilder(base);
  if (fileSize < base.dataStart)
    return builder.snapshot(fileSize, 'the file ends within its header');
  const window = new ByteWindow(source);
  let tail: string | undefined;
  while (builder.end < fileSize && tail === undefined) {
    tail = addRecords(window, builder, Math.min(builder.end + STEP_BYTES, fileSize), fileSize);
    onStep?.(builder.end, () => builder.snapshot());
  }
  return builder.snapshot(fileSize, tail);
}
