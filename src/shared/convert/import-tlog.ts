// entry:  uint64 microseconds since 1970 (big-endian), one MAVLink frame

import { ByteWindow } from '../binlog/byte-window';
import { MavlinkFramer } from '../framing/mavlink-framer';
import { MAVLINK_MESSAGES } from '../framing/mavlink-messages';
import type { ImportedRecord, ImportInput } from './importer';

const TIME_BYTES = 8;
/** Enough for the longest entry, and the start of the next. */
const LOOK_BYTES = 512;
/** The high half of a time in 2038, where a record's seconds end. */
const MAX_TIME_HIGH = 500_000;

const FRAMER = new MavlinkFramer();

/** The size of the frame of an entry at `at`; 0 if no entry starts there. */
function frameSize({ bytes, view }: ByteWindow, at: number, end: number): number {
  const frame = at + TIME_BYTES;
  if (frame + 3 > end || view.getUint32(at) >= MAX_TIME_HIGH) return 0;
  if (bytes[frame] === 0xfe) return bytes[frame + 1] + 8;
  if (bytes[frame] !== 0xfd || bytes[frame + 2] > 1) return 0;
  return bytes[frame + 1] + (bytes[frame + 2] ? 25 : 12);
}

/** Gives each frame the id that the `mavlink` profile would. Damaged entries are passed over. */
export function* importTlog(input: ImportInput): Generator<ImportedRecord> {
  const window = new ByteWindow(input.source);
  let lastEnd = 0;
  for (let position = 0; position < input.size; position++) {
    const length = Math.min(LOOK_BYTES, input.size - position);
    const at = window.load(position, length);
    if (at < 0) break;
    const { bytes, view } = window;
    const size = frameSize(window, at, at + length);
    const [start, end] = [at + TIME_BYTES, at + TIME_BYTES + size];
    if (size === 0 || end > at + length) continue;
    const id = FRAMER.id(bytes, start);
    // The checksum of a message that we do not know cannot be tested, so its neighbours must do.
    const isSound = MAVLINK_MESSAGES.has(id - 1)
      ? FRAMER.checksumHolds(bytes, start)
      : end === at + length
        ? position === lastEnd
        : frameSize(window, end, at + length) > 0 && view.getUint32(end) - view.getUint32(at) <= 1;
    if (!isSound) continue;
    input.skip('bytes that are no whole, sound frame', position - lastEnd);
    yield { id, time: view.getBigUint64(at) * 1000n, data: bytes.subarray(start, end) };
    lastEnd = position + TIME_BYTES + size;
    position = lastEnd - 1;
  }
  input.skip('bytes that are no whole, sound frame', input.size - lastEnd);
}
