import { statSync } from 'node:fs';
import type { ByteSource } from '../../../shared/binlog/byte-window';
import { PLAIN_VERSION, readFileHeader, RECORD_HEADER_BYTES } from '../../../shared/binlog/format';
import { emptyIndex } from '../../../shared/binlog/part-index';
import { parsePartName } from '../../../shared/binlog/part-name';
import { Lookout } from '../../../shared/binlog/recovery/lookout';
import { scanPart } from '../../../shared/binlog/scan-part';
import { partOffset, type PlacedPart, type TimeRule } from '../../../shared/binlog/time-rule';
import { hasCode, LogdeckError } from '../../../shared/errors';
import type { Progress } from '../../../shared/progress';
import type { Selection } from '../../../shared/filter/selection';
import { joinTime, type Nanos } from '../../../shared/time';
import { FileSources } from '../../engine/files/file-source';
import type { Output } from '../../engine/files/output';
import type { Written } from '../../engine/logs/write-log';
import { RunCopier } from './run-copier';
import { writeBytes } from './write-bytes';

function readAt(source: ByteSource, position: number, length: number): Buffer {
  const bytes = Buffer.alloc(length);
  source.read(bytes, position);
  return bytes;
}

/** 0 in a part with no records. */
function firstTimeOf(source: ByteSource, dataStart: number): Nanos {
  const header = readAt(source, dataStart, RECORD_HEADER_BYTES);
  return joinTime(header.readInt32LE(8), header.readInt32LE(12));
}

/**
 * Cuts parts by what their headers say, in a single pass, which is quicker than indexing them first.
 * Undefined, with nothing written, if one may be damaged or they do not all begin alike.
 */
export function cutUnindexed(
  files: string[],
  { time, selection, output }: { time: TimeRule; selection: Selection; output: Output },
  progress: Progress,
): Written | undefined {
  const sources = new FileSources();
  try {
    const parts = files.map((file) => {
      const source = sources.open(file);
      return { file, source, size: statSync(file).size, ...readFileHeader(source, file) };
    });
    const headerOf = ({ source, dataStart }: (typeof parts)[0]): Buffer =>
      readAt(source, 0, dataStart);
    const header = headerOf(parts[0]);
    const isAlike = (part: (typeof parts)[0]): boolean =>
      part.version === PLAIN_VERSION || header.equals(headerOf(part));
    if (!parts.every(isAlike)) return undefined;

    const total = parts.reduce((sum, { size }) => sum + size, 0);
    return writeBytes(output, files, (out) => {
      out.add(header);
      const copier = new RunCopier(selection, out, output.file);
      let previous: PlacedPart | undefined;
      let [first, done] = [0, 0];
      for (const { file, source, size, version, dataStart } of parts) {
        const wallSeconds = parsePartName(file)?.wallSeconds;
        const offset = partOffset(time, previous, {
          firstTime: firstTimeOf(source, dataStart),
          wallSeconds,
        });
        const stretch = {
          file,
          start: dataStart,
          end: size,
          first,
          offset,
          lookout: new Lookout(),
        };
        const { records, lastTime } = copier.copy(source, stretch, (at) =>
          progress((done + at) / total),
        );
        const unjudgedEnd = Math.min(size, dataStart + stretch.lookout.unjudgedBytes);
        const start = scanPart(source, unjudgedEnd, emptyIndex({ version, dataStart }, false));
        if (start.damage.length + start.doubts.length > 0) {
          throw new LogdeckError('damaged', `${file} may be damaged in its first records.`);
        }
        previous = { offset, lastTime, wallSeconds };
        first += records;
        done += size;
      }
      return copier.copied;
    });
  } catch (error) {
    // Damage can also read as a time that is out of range. The index will tell which it is.
    if (hasCode(error, 'damaged') || hasCode(error, 'limit')) return undefined;
    throw error;
  } finally {
    sources.close();
  }
}
