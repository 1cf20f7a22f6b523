import type { Cursor } from '../../../shared/binlog/cursor';
import type { Log } from '../../../shared/binlog/log';
import { Decoder } from '../../../shared/profiles/decoder';
import { Extractor } from '../../../shared/framing/extractor';
import { modbusRead } from '../../../shared/framing/modbus-id';
import { DEFAULT_MAX_FRAME_BYTES } from '../../../shared/limits';
import { BUILT_IN_PROFILES } from './built-in-profiles';
import { loadProfile } from './load-profile';

const SAMPLED_RECORDS = 40;
/** A log may also hold missed bytes, or a second device. */
const SHARE_NEEDED = 0.5;

/**
 * The first profile that most records fit, judged from a few across the log: a built-in one by its
 * framing, or else one of `files` by its messages.
 */
export function fittingProfile(log: Log, files: string[] = []): string | undefined {
  const count = Math.min(SAMPLED_RECORDS, log.records);
  const sample = Array.from({ length: count }, (_, i) => Math.floor((i * log.records) / count));
  return [...BUILT_IN_PROFILES.keys(), ...files].find((source) => {
    try {
      const decoder = new Decoder(loadProfile(source));
      const fits = BUILT_IN_PROFILES.has(source) ? isFrame : isMessage;
      const fitting = sample.filter(
        (n) => log.at(n).size <= DEFAULT_MAX_FRAME_BYTES && fits(log.at(n), decoder),
      );
      return fitting.length > count * SHARE_NEEDED;
    } catch {
      // A profile that has gone or broken since it was last used is simply not offered.
      return false;
    }
  });
}

function isMessage(record: Cursor, decoder: Decoder): boolean {
  const decoded = decoder.nameOf(record.id) && decoder.decode(record.id, record.payload());
  return Boolean(decoded && !decoded.error);
}

/** Whether the payload is exactly one frame, stored under the id that the framing gives it. */
function isFrame(record: Cursor, { profile: { framing } }: Decoder): boolean {
  if (!framing) return false;
  const payload = record.payload();
  // Lines have no checksum to vouch for them.
  if (framing.mode === 'line' && payload.some((byte) => byte < 0x09)) return false;
  let fits = false;
  const extractor = new Extractor(framing, {
    frame(id, _time, _bytes, start, end) {
      // Alone, a Modbus reply lacks the address that its request gave its id.
      const ids = [0, record.id, modbusRead(record.id)?.code];
      fits = end - start === payload.length && ids.includes(id);
    },
  });
  extractor.push(payload, 0n);
  return fits;
}
