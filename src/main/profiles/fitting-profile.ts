import type { Cursor } from '../../shared/binlog/cursor';
import type { Log } from '../../shared/binlog/log';
import { Extractor } from '../../shared/framing/extractor';
import type { Framing } from '../../shared/framing/framing';
import { DEFAULT_MAX_FRAME_BYTES } from '../../shared/limits';
import { BUILT_IN_PROFILES } from './built-in-profiles';
import { loadProfile } from './load-profile';

const SAMPLED_RECORDS = 40;
/** A log may also hold missed bytes, or a second device. */
const SHARE_NEEDED = 0.5;

/** The name of a built-in profile that most records fit, judged from a few across the log. */
export function fittingProfile(log: Log): string | undefined {
  const count = Math.min(SAMPLED_RECORDS, log.records);
  const sample = Array.from({ length: count }, (_, i) => Math.floor((i * log.records) / count));
  return [...BUILT_IN_PROFILES.keys()].find((name) => {
    const { framing } = loadProfile(name);
    const fitting = sample.filter((n) => framing && isFrame(log.at(n), framing));
    return fitting.length > count * SHARE_NEEDED;
  });
}

/** Whether the payload is exactly one frame, stored under the id that the framing gives it. */
function isFrame(record: Cursor, framing: Framing): boolean {
  if (record.size > DEFAULT_MAX_FRAME_BYTES) return false;
  const payload = record.payload();
  // Lines have no checksum to vouch for them.
  if (framing.mode === 'delimiter' && payload.some((byte) => byte < 0x09)) return false;
  let fits = false;
  const extractor = new Extractor(framing, {
    frame(id, _time, _bytes, start, end) {
      fits = end - start === payload.length && (id === 0 || id === record.id);
    },
  });
  extractor.push(payload, 0n);
  return fits;
}
