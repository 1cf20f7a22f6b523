import { Decoder } from '../profiles/decoder';
import { learnFields } from '../profiles/learn-fields';
import { logBytes, record } from './binlog';
import { memoryLog } from './memory-log';

export const utf8 = (text) => (typeof text === 'string' ? new TextEncoder().encode(text) : text);

/** A decoder whose message M has learned its `values` from these payloads, `step` at a time. */
export function learnedDecoder(values, payloads, step = Infinity) {
  const log = memoryLog({ log: logBytes(payloads.map((text, n) => record(1, n, utf8(text)))) });
  let profile = { name: 'test', body: [], messages: [{ id: 'any', name: 'M', values }] };
  for (let from = 0; from < log.records; from += step) {
    profile = structuredClone(
      learnFields(log, profile, [from, Math.min(from + step, log.records)]),
    );
  }
  return new Decoder(profile);
}
