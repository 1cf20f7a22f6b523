import { closeSync, openSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { logBytes, record } from '../src/shared/testing/binlog';

/** Three parts of 100 records at 10 Hz. Ids go 1, 2, 3, 4; a payload is its record's number as u16le, then 1.5 as f32le. */
export function writeSplitSet(folder) {
  return [0, 1, 2].map((part) => {
    const records = Array.from({ length: 100 }, (_, k) => {
      const data = Buffer.alloc(6);
      data.writeUInt16LE(100 * part + k);
      data.writeFloatLE(1.5, 2);
      return record(1 + (k % 4), BigInt(k + 1) * 100_000_000n, data);
    });
    const file = join(folder, `rig_2026_01_02__10_00_${part}0.binlog`);
    writeFileSync(file, logBytes(records, part === 0 ? 'bench 7' : undefined));
    return file;
  });
}

/** Records of one byte at 1 kHz, in 16 ids. */
export function writeLargeLog(file, records) {
  const descriptor = openSync(file, 'w');
  writeSync(descriptor, 'BINLOG1');
  const second = Buffer.alloc(17 * 1000);
  for (let sec = 0; sec < records / 1000; sec++) {
    for (let k = 0; k < 1000; k++) {
      [1 + (k % 16), 1, sec, k * 1e6].forEach((value, field) =>
        second.writeInt32LE(value, 17 * k + 4 * field),
      );
    }
    writeSync(descriptor, second);
  }
  closeSync(descriptor);
}

/** A minute in which id 1 is the busiest, and the last id the rarest. */
export function writeManyIds(folder, ids) {
  const records = [];
  for (let second = 0; second < 60; second++) {
    for (let id = 1; id <= ids; id++) {
      if (second % Math.ceil(id / 10) === 0) records.push(record(id, second + id / 1000, 'ab'));
    }
  }
  const file = join(folder, 'many.binlog');
  writeFileSync(file, logBytes(records));
  return file;
}
