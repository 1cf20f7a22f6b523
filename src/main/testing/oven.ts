import { logBytes, record } from '../../shared/testing/binlog';
import { testEngine } from './engine';
import { tempFile, tempFolder } from './files';

export const OVEN_PROFILE = `name: oven
messages:
  - id: 1
    name: Oven
    fields:
      - { name: "t °C", type: i16le, unit: °C }
      - { name: wall, type: i16le, unit: °C }
      - { name: mode, type: u8, enum: { 0: "=off", 1: heating } }
      - { name: ticks, type: u64le }
      - { name: note, type: text, count: rest, optional: true }
`;
export const HEAT = { field: 'Oven.`t °C`' };

/** An oven's record at `second`, which is also its temperature. */
export function ovenRecord(second) {
  const data = Buffer.alloc(13);
  data.writeInt16LE(second);
  data.writeInt16LE(-second, 2);
  data[4] = Number(second >= 10);
  data.writeBigUInt64LE(2n ** 63n + BigInt(second), 5);
  return record(1, second, data);
}

/** Two parts of 20 s each, with a record of id 2 at 4.5 s of each. */
export function ovenFiles() {
  const folder = tempFolder();
  const records = Array.from({ length: 21 }, (_, second) => ovenRecord(second));
  records.splice(5, 0, record(2, 4.5, 'door open'));
  const parts = [1, 2].map((k) => tempFile(`oven_${k}.binlog`, logBytes(records), folder));
  return { folder, parts, profile: tempFile('oven.yaml', OVEN_PROFILE, folder) };
}

/** An engine with these files open and indexed, and with `profile` if it is given. */
export async function engineOn(paths, profile?) {
  const engine = testEngine();
  await engine.call('log.open', { paths });
  await engine.until({ log: { indexing: undefined } });
  if (profile) await engine.call('profile.use', { source: profile });
  return engine;
}
