import { resolve } from 'node:path';
import { writeWhole, type Output } from '../files/output';
import { saveWrittenIndex } from './index-cache';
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
  const writer = writeWhole(output, inputs, (temporary) => {
    const writer = new PartWriter(temporary, { userHeader });
    try {
      fill(writer);
    } finally {
      writer.close();
    }
    return writer;
  });
  const file = resolve(output.file);
  saveWrittenIndex(file, writer.index);
  return { file, records: writer.records, bytes: writer.size };
}
