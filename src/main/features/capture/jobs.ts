import type { Part } from '../../../shared/binlog/part';
import type { FramingCounts } from '../../../shared/capture/capture-status';
import {
  describeEvent,
  type RecordingEvent,
  sumEvents,
} from '../../../shared/capture/recording-event';
import { SourceStream } from '../../../shared/capture/source-stream';
import { SelectedRecords } from '../../../shared/filter/selected-records';
import type { Selection } from '../../../shared/filter/selection';
import { splitTime } from '../../../shared/time';
import { formatCount } from '../../../shared/units';
import type { Output } from '../../engine/files/output';
import type { JobContext } from '../../engine/jobs/job';
import { readEvents } from '../../engine/logs/events-file';
import { withLog } from '../../engine/logs/file-log';
import { writeLog, type Written } from '../../engine/logs/write-log';
import { legacyGaps } from './legacy-gaps';

const MAX_MARKED_EVENTS = 2000;

/** The latest events of a log's recordings, and what its list of problems should say of them. */
export function events(parts: readonly Part[]): { events: RecordingEvent[]; warnings: string[] } {
  const warnings: string[] = [];
  const all = [...legacyGaps(parts), ...readEvents(parts, (message) => warnings.push(message))];
  const losses = sumEvents(all.filter(({ kind }) => kind === 'dropped' || kind === 'removed'));
  warnings.push(...losses.map((loss) => `${describeEvent(loss)} during the recording.`));
  if (all.length > MAX_MARKED_EVENTS) {
    const [marked, total] = [MAX_MARKED_EVENTS, all.length].map(formatCount);
    warnings.push(
      `The timeline marks the latest ${marked} of ${total} gaps, losses and matches. "logdeck info --json" lists all.`,
    );
  }
  return { events: all.slice(-MAX_MARKED_EVENTS), warnings };
}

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
