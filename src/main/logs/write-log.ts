import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { writeWhole, type Output } from '../files/output';
import { saveIndex } from './index-cache';
import { PartWriter } from './part-writer';

export interface Written {
  file: string;
  records: number;
  bytes: number;
}

/** Makes one log, whole or not at all, from what `fill` writes. Its index is saved for the first open. */
export function writeLog(
  output: Output,
  { inputs, userHeader }: { inputs: readonly string[]; userHeader?: Uint8Array },
  fill: (writer: PartWriter) => void,
): Written {
  const index = writeWhole(output, inputs, (temporary) => {
    const writer = new PartWriter(temporary, { userHeader });
    try {
      fill(writer);
    } finally {
      writer.close();
    }
    return writer.index;
  });
  const file = resolve(output.file);
  saveIndex(file, statSync(file), index);
  return { file, records: index.records, bytes: index.size };
}
