import { statSync } from 'node:fs';
import { importFormatOf, type ImportFormat } from '../../../shared/convert/formats';
import { onFile } from '../../engine/files/file-error';
import { withFileSource } from '../../engine/files/file-source';

/** The format in which `file` can be imported, if it is a file of one. */
export function formatOfFile(file: string): ImportFormat | undefined {
  if (!onFile('open', file, () => statSync(file)).isFile()) return undefined;
  const head = new Uint8Array(12);
  const length = withFileSource(file, (source) => source.read(head, 0));
  return importFormatOf(file, head.subarray(0, length));
}
