// entry:  uint64 microseconds since 1970 (big-endian), one MAVLink frame

import { ByteWindow } from '../binlog/byte-window';
import { crcHolds, findCrcExtra, frameSize, messageId } from '../framing/mavlink-frame';
import { mavlinkMessages } from '../framing/mavlink-messages';
import { plural } from '../units';
import type { ImportedRecord, ImportInput } from './importer';

const TIME_BYTES = 8;
/** Enough for the longest entry, and the start of the next. */
const LOOK_BYTES = 512;
/** The high half of a time in 2038, where a record's seconds end. */
const MAX_TIME_HIGH = 500_000;

/** The size of the frame of an entry at `at`; 0 if no entry starts there. */
function entryFrameSize({ bytes, view }: ByteWindow, at: number, end: number): number {
  const frame = at + TIME_BYTES;
  return frame + 3 > end || view.getUint32(at) >= MAX_TIME_HIGH ? 0 : frameSize(bytes, frame);
}

/**
 * Gives each frame the id that the `mavlink` profile would. The frames of any dialect are kept, so
 * that its definition can be chosen later. Damaged entries are passed over.
 */
export function* importTlog(input: ImportInput): Generator<ImportedRecord> {
  const window = new ByteWindow(input.source);
  let lastEnd = 0;
  let foreign = 0;
  for (let position = 0; position < input.size; position++) {
    const length = Math.min(LOOK_BYTES, input.size - position);
    const at = window.load(position, length);
    if (at < 0) break;
    const { bytes, view } = window;
    const size = entryFrameSize(window, at, at + length);
    const [start, end] = [at + TIME_BYTES, at + TIME_BYTES + size];
    if (size === 0 || end > at + length) continue;
    const id = messageId(bytes, start);
    const known = mavlinkMessages().get(id);
    if (!known || !crcHolds(bytes, start, known.crcExtra)) {
      // With no definition only half of the CRC can be tested, so the neighbours count too.
      const follows = position === lastEnd;
      const leads =
        end === at + length
          ? follows
          : entryFrameSize(window, end, at + length) > 0 &&
            Math.abs(view.getUint32(end) - view.getUint32(at)) <= 1;
      const isPossible = (follows || leads) && findCrcExtra(bytes, start) >= 0;
      if (!isPossible && (known || !leads)) continue;
      foreign++;
    }
    input.skip('bytes that are no whole, sound frame', position - lastEnd);
    yield { id: id + 1, time: view.getBigUint64(at) * 1000n, data: bytes.subarray(start, end) };
    lastEnd = position + TIME_BYTES + size;
    position = lastEnd - 1;
  }
  input.skip('bytes that are no whole, sound frame', input.size - lastEnd);
  if (foreign === 0) return;
  input.run.notes.add(
    `Kept ${plural(foreign, 'frame')} of another MAVLink dialect. Its XML file, as the profile, gives their fields.`,
  );
}
