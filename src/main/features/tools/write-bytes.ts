import { closeSync, openSync, statSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { BufferedOutput } from '../../engine/files/buffered-output';
import { writeWhole, type Output } from '../../engine/files/output';
import type { Written } from '../../engine/logs/write-log';

/** Makes a log, whole or not at all, from bytes that are one already. `fill` counts its records. */
export function writeBytes(
  output: Output,
  inputs: readonly string[],
  fill: (out: BufferedOutput) => number,
): Written {
  const records = writeWhole(output, inputs, (temporary) => {
    const descriptor = openSync(temporary, 'wx');
    try {
      const out = new BufferedOutput((data) => writeFileSync(descriptor, data));
      const records = fill(out);
      out.flush();
      return records;
    } finally {
      closeSync(descriptor);
    }
  });
  return { file: resolve(output.file), records, bytes: statSync(output.file).size };
}
