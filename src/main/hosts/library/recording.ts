import type { CaptureConfig, CaptureOutput } from '../../../shared/capture/capture-config';
import { summaryOf } from '../../../shared/capture/describe-status';
import type { RecordingEvent } from '../../../shared/capture/recording-event';
import { MAX_SOURCES, sourceSchema } from '../../../shared/devices/source';
import { LogdeckError } from '../../../shared/errors';
import type { Nanos } from '../../../shared/time';
import { Capture } from '../../features/capture/capture';
import { checkBytes, checked, checkLogOutput, checkTimes } from './check-arguments';
import type { Framing } from './framing';
import type { Profile } from './profile';

export interface RecordingSource {
  /** A device string, as on the command line. */
  device: string;
  /** Without one, each read is a record. */
  framing?: Framing;
  /** For frames that give no id of their own. The default is the source's place, from 1. */
  id?: number;
  /** Added to the ids that frames give, to keep two like devices apart. */
  idOffset?: number;
  /** The id under which missed bytes are stored. Without one they are only counted. */
  missedId?: number;
  /** For a `logdeck://` device: the files of your private key, the server's public key and its password. */
  remote?: { key: string; trust?: string; passwordFile?: string; allowWeakRsa?: boolean };
}

interface RecordingTrigger {
  /** As for `--where`. */
  filter: string;
  /** For a filter that names fields. */
  profile?: Profile;
  /** How much is kept around each match. The default is none. */
  before?: Nanos;
  after?: Nanos;
  /** Keeps every record, and only marks the matches and tells `onEvent` of them. */
  alertOnly?: boolean;
}

/** Is sent whenever its device connects, and then at its interval if it has one. */
interface RecordingCommand {
  data: Uint8Array;
  /** The index of the source whose device it goes to. The default is the first. */
  source?: number;
  every?: Nanos;
}

/** Into one `file`, replaced only with `force`; or into parts in `dir`, with PIP's names. */
export type RecordingOptions = CaptureOutput & {
  sources: readonly RecordingSource[];
  userHeader?: Uint8Array;
  /** Whether a lost or absent device is tried again. The default is to. */
  reconnect?: boolean;
  /** The wait before each such try; a second by default. */
  reopenInterval?: Nanos;
  /** Told of each file once it exists. The part before it is then closed. */
  onPart?: (file: string) => void;
  /** Ends the recording after this long. */
  duration?: Nanos;
  /** Ends the recording after this many records. */
  count?: number;
  /** With `dir`: its own oldest parts are deleted, so that at most this many, or bytes, stay. */
  keep?: {
    parts?: number;
    size?: number;
    /** The parts with its prefix that the folder holds at the start count as its own. */
    earlier?: boolean;
  };
  trigger?: RecordingTrigger;
  commands?: readonly RecordingCommand[];
  /** The id under which what is sent to the first device is stored. Further devices count up. */
  recordSent?: number;
  /** Told of each gap, pause, sleep, loss and match as it happens. */
  onEvent?: (event: RecordingEvent) => void;
  /** Told what `logdeck record` would warn of, such as low space or a deleted output. */
  onWarning?: (message: string) => void;
};

export interface RecordingSummary {
  records: number;
  /** Of payloads. */
  bytes: number;
  missedBytes: number;
  badChecksums: number;
  /** Datagrams that the system discarded; null where it does not tell. */
  dropped: number | null;
  files: string[];
  /** Records in parts that other programs took away or spoiled, if any were. */
  lostRecords?: number;
  /** What the ring has deleted, if anything. */
  deleted?: { parts: number; records: number; earlierParts?: number };
  /** Those of a trigger. */
  matches?: number;
}

/** What a callback throws must not keep the recording from closing its files. */
const deferred =
  <T>(callback?: (value: T) => void) =>
  (value: T): void =>
    callback && queueMicrotask(() => callback(value));

function longRunOf({
  keep,
  trigger,
  commands = [],
  recordSent,
}: RecordingOptions): Partial<CaptureConfig> {
  checkTimes({ 'trigger.before': trigger?.before, 'trigger.after': trigger?.after });
  for (const { data, every } of commands) {
    checkBytes(data, 'A command');
    checkTimes({ every });
  }
  if (trigger && typeof trigger.filter !== 'string')
    throw new LogdeckError('usage', 'A trigger needs a "filter", as text.');
  const { profile, ...rest } = trigger ?? { filter: '' };
  return {
    keep,
    trigger: trigger && { ...rest, profiles: profile && [profile.decoder.profile] },
    commands: [...commands],
    sentId: checked('recordSent', sourceSchema.shape.id, recordSent),
  };
}

/** What `logdeck record` does: from when it is made until its devices end, a limit is met, or `stop`. */
export class Recording {
  /** Settles once the files are closed. After a failure they hold whole records too. */
  readonly done: Promise<RecordingSummary>;
  /** @internal */
  private readonly capture: Capture;
  /** @internal */
  private readonly hasParts: boolean;

  constructor({ reopenInterval, onPart, onEvent, onWarning, ...options }: RecordingOptions) {
    const { sources, userHeader, reconnect, duration, count, ...output } = options;
    checkLogOutput(output, userHeader);
    checkTimes({ duration, reopenInterval });
    if (reopenInterval !== undefined && reopenInterval <= 0n)
      throw new LogdeckError('usage', '"reopenInterval" must be above 0.');
    this.hasParts = 'dir' in output;
    this.capture = new Capture(
      {
        sources: checked('sources', sourceSchema.array().min(1).max(MAX_SOURCES), [...sources]),
        output,
        userHeader,
        reconnect,
        reopenInterval,
        duration,
        count,
        ...longRunOf(options),
      },
      { onPart: deferred(onPart), onEvent: deferred(onEvent), onWarning: deferred(onWarning) },
    );
    this.done = this.capture.done.then(summaryOf);
  }

  /** How many records have been written so far. */
  get records(): number {
    return this.capture.status().records;
  }

  get paused(): boolean {
    return this.capture.status().paused;
  }

  /** As in PIP, records are dropped until `resume`, and the clock runs on. */
  pause(): void {
    this.capture.setPaused(true);
  }

  resume(): void {
    this.capture.setPaused(false);
  }

  /** Closes the part, if it has records, and goes on in a new one. */
  newPart(): void {
    if (!this.hasParts) throw new LogdeckError('usage', 'Only a recording into `dir` has parts.');
    this.capture.newPart();
  }

  /** Sends to the device of a source, by its index. Throws while that has no link. */
  send(data: Uint8Array, source = 0): void {
    checkBytes(data, 'What is sent');
    this.capture.sendToSource(source, data);
  }

  stop(): Promise<RecordingSummary> {
    this.capture.stop();
    return this.done;
  }
}
