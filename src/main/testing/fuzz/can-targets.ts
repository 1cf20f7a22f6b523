import assert from 'node:assert/strict';
import { CandumpReader, formatCandumpLine } from '../../../shared/can/candump';
import { storedFrame } from '../../../shared/can/frame';
import { canRecords } from '../../../shared/convert/can/import-can';
import { ImportInput } from '../../../shared/convert/importer';
import { Extractor } from '../../../shared/framing/extractor';
import { Decoder } from '../../../shared/profiles/decoder';
import { parseProfile } from '../../../shared/profiles/parse-profile';
import { writeProfile } from '../../../shared/profiles/write-profile';
import { memorySource } from '../../../shared/testing/binlog';
import { ASC, CANDUMP, canRecord, CAR_DBC, dbcOf } from '../../../shared/testing/can';
import { mutateText } from './mutate';
import { bytesTarget, neverThrows, textTarget } from './target';

/** A DBC that is accepted is a sound profile, and decodes a frame of each of its messages. */
export const dbc = textTarget(
  () => [CAR_DBC],
  (text) => {
    const { profile, warnings } = dbcOf(text);
    const { data } = canRecord('001#0206FB0000000000');
    return neverThrows(() => {
      const decoder = new Decoder(parseProfile(writeProfile(profile)));
      return [warnings[0], profile.messages.map(({ id }) => decoder.decode(id[0], data).error)];
    });
  },
);

/** Whatever is stored is a frame, which candump's format can hold. */
function checkStored(payload) {
  const line = formatCandumpLine(0n, storedFrame(payload));
  assert.equal(formatCandumpLine(0n, new CandumpReader().read(line).frame), line);
}

const logTarget = (seed) => ({
  ...bytesTarget(
    () => [seed],
    (bytes) => {
      const input = new ImportInput('input', memorySource(bytes), bytes.length);
      for (const { data } of canRecords(input) ?? []) checkStored(data);
      return input.warnings();
    },
  ),
  mutate: mutateText,
});

export const candump = logTarget(CANDUMP);
export const asc = logTarget(ASC);

export const slcan = bytesTarget(
  () => [`\r\x07t1072ABCDEA5F\rz\rR18FEF1003\rb1239${'00'.repeat(12)}\r`],
  (bytes) => {
    const frame = (_id, _time, stored, start, end) => checkStored(stored.subarray(start, end));
    const extractor = new Extractor({ mode: 'can' }, { frame });
    extractor.push(bytes, 0n);
    extractor.end();
    return [extractor.frames, extractor.missedBytes > 0];
  },
);
