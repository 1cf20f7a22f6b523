import type { Log } from '../../../shared/binlog/log';
import { storedFrame } from '../../../shared/can/frame';
import { recordIdOf } from '../../../shared/can/record-id';
import { concatenate } from '../../../shared/convert/concatenate';
import { Extractor } from '../../../shared/framing/extractor';
import type { Framing } from '../../../shared/framing/framing';
import { modbusRead } from '../../../shared/framing/modbus-id';
import { DEFAULT_MAX_FRAME_BYTES } from '../../../shared/limits';
import { Decoder } from '../../../shared/profiles/decoder';
import { BUILT_IN_PROFILES } from './built-in-profiles';
import { loadProfile } from './load-profile';
import { checkOfFrames, isText, recogniseStream, TEXT_PROFILE } from './recognise-stream';

const SAMPLED_RECORDS = 40;
/** A log may also hold missed bytes, or a second device. */
const SHARE_NEEDED = 0.5;
const CLEAR_SHARE = 0.8;
const [LF, CR] = [0x0a, 0x0d];

export interface Fit {
  source: string;
  /** `pieces`: the records are reads of its stream, which no framing has cut. */
  how: 'clearly' | 'mostly' | 'pieces';
}

interface Sample {
  id: number;
  data: Uint8Array;
}

/**
 * The profile that most records fit, judged from a few across the log: a built-in one by its
 * framing, or else the first of `files` whose messages do.
 */
export function fittingProfile(log: Log, files: string[] = []): Fit | undefined {
  const count = Math.min(SAMPLED_RECORDS, log.records);
  const read = (numberOf: (k: number) => number): Sample[] =>
    Array.from({ length: count }, (_, k) => numberOf(k))
      .filter((n) => log.at(n).size <= DEFAULT_MAX_FRAME_BYTES)
      .map((n) => log.read(n));
  const sample = read((k) => Math.floor((k * log.records) / count));
  const shares = [...BUILT_IN_PROFILES].map(([source, builtIn]) => {
    const profile = builtIn.profile();
    const check = checkOfFrames(profile) ?? (() => true);
    const fitting =
      source === TEXT_PROFILE
        ? wholeLines(sample, new Decoder(profile))
        : sample.filter(
            (record) =>
              profile.framing && isFrame(record, profile.framing) && check(record.id, record.data),
          );
    return { source, share: fitting.length / count };
  });
  // Sentences with a checksum are lines too.
  const best = shares.sort((a, b) => b.share - a.share).filter(({ share }) => share > SHARE_NEEDED);
  const { source, share = 0 } = best.find(({ source }) => source !== TEXT_PROFILE) ?? best[0] ?? {};
  if (source) return { source, how: share >= CLEAR_SHARE ? 'clearly' : 'mostly' };

  const file = files.find((file) => messagesIn(sample, file) > count * SHARE_NEEDED);
  if (file) return { source: file, how: 'mostly' };
  const isOneId = sample.every(({ id }) => id === sample[0].id);
  const stream = isOneId && recogniseStream(concatenate(read((k) => k).map(({ data }) => data)));
  return stream && stream.frames > 1 ? { source: stream.profile, how: 'pieces' } : undefined;
}

function messagesIn(sample: Sample[], file: string): number {
  try {
    const decoder = new Decoder(loadProfile(file));
    return sample.filter(({ id, data }) => decoder.nameOf(id) && !decoder.decode(id, data)?.error)
      .length;
  } catch {
    // A profile that has gone or broken since it was last used is simply not offered.
    return 0;
  }
}

/** Whether the payload is exactly one frame, stored under the id that the framing gives it. */
function isFrame({ id, data }: Sample, framing: Framing): boolean {
  if (framing.mode === 'can') {
    const frame = storedFrame(data);
    return frame !== undefined && recordIdOf(frame) === id;
  }
  let fits = false;
  const extractor = new Extractor(framing, {
    frame(ownId, _time, _bytes, start, end) {
      // Alone, a Modbus reply lacks the address that its request gave its id.
      fits = end - start === data.length && [0, id, modbusRead(id)?.code].includes(ownId);
    },
  });
  extractor.push(data, 0n);
  return fits;
}

/** The half of a line would give a wrong value, so all must have an ending, or none. */
function wholeLines(sample: Sample[], decoder: Decoder): Sample[] {
  const texts = sample.filter(({ data }) => isText(data));
  const isEnding = (byte?: number): boolean => byte === LF || byte === CR;
  const isOneLine = ({ data }: Sample): boolean =>
    isEnding(data.at(-1)) && !data.subarray(1, -3).some(isEnding);
  // A recording may stop within its last line.
  const isLast = (record: Sample): boolean => texts.length > 2 && record === sample.at(-1);
  if (texts.every((record) => isOneLine(record) || isLast(record))) return texts;
  const hasEndings = texts.some(({ data }) => isEnding(data.at(-1)));
  return texts.filter(({ id, data }) => {
    const { fields = [], error } = decoder.decode(id, data) ?? {};
    return (
      fields.length > 1 && !error && (data[0] === 0x7b || !(hasEndings || data.some(isEnding)))
    );
  });
}
