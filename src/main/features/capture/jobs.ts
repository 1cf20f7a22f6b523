import type { Part } from '../../../shared/binlog/part';
import type { FramingCounts } from '../../../shared/capture/capture-status';
import { SourceStream } from '../../../shared/capture/source-stream';
import { SelectedRecords } from '../../../shared/filter/selected-records';
import type { Selection } from '../../../shared/filter/selection';
import { splitTime } from '../../../shared/time';
import type { Output } from '../../engine/files/output';
import type { JobContext } from '../../engine/jobs/job';
import { withLog } from '../../engine/logs/file-log';
import { writeLog, type Written } from '../../engine/logs/write-log';

export interface ReframeRequest {
  parts: readonly Part[];
  selection: Selection;
  source: SourceStream['source'];
  output: Output;
}

/** Frames the selected payloads again, as one stream in which each record is a read. */
export function reframe(
  { parts, selection, source, output }: ReframeRequest,
  { progress }: JobContext,
): Promise<Written & FramingCounts> {
  return withLog(parts, (log) => {
    let counts!: FramingCounts;
    const written = writeLog(
      output,
      { inputs: log.files, userHeader: log.userHeader() },
      (writer) => {
        const stream = new SourceStream(source, {
          record: (id, time, data) => writer.append(id, ...splitTime(time), data),
        });
        const selected = new SelectedRecords(log, selection, progress);
        while (selected.next()) stream.push(selected.cursor.payload(), selected.cursor.time);
        stream.settle('end');
        counts = stream.counts;
      },
    );
    return { ...written, ...counts };
  });
}
