import type { CaptureOutput } from '../../../shared/capture/capture-config';
import { MAX_SOURCES, sourceSchema } from '../../../shared/devices/source';
import { LogdeckError } from '../../../shared/errors';
import type { Nanos } from '../../../shared/time';
import { Capture } from '../../features/capture/capture';
import { checked, checkLogOutput, checkTimes } from './check-arguments';
import type { Framing } from './framing';

export interface RecordingSource {
  /** A device string, as on the command line. */
  device: string;
  /** Without one, each read is a record. */
  framing?: Framing;
  /** For frames that give no id of their own. The default is the source's place, from 1. */
  id?: number;
  /** For a `logdeck://` device: the files of your private key, the server's public key and its password. */
  remote?: { key: string; trust?: string; passwordFile?: string; allowWeakRsa?: boolean };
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
};

export interface RecordingSummary {
  records: number;
  /** Of payloads. */
  bytes: number;
  missedBytes: number;
  badChecksums: number;
  files: string[];
}

/** What `logdeck record` does: from when it is made until its devices end, a limit is met, or `stop`. */
export class Recording {
  /** Settles once the files are closed. After a failure they hold whole records too. */
  readonly done: Promise<RecordingSummary>;
  /** @internal */
  private readonly capture: Capture;
  /** @internal */
  private readonly hasParts: boolean;

  constructor({ reopenInterval, onPart, ...options }: RecordingOptions) {
    const { sources, userHeader, reconnect, duration, count, ...output } = options;
    checkLogOutput(output, userHeader);
    checkTimes({ duration, reopenInterval });
    if (reopenInterval !== undefined && reopenInterval <= 0n)
      throw new LogdeckError('usage', '"reopenInterval" must be above 0.');
    this.hasParts = 'dir' in output;
    let told = 0;
    const onFlush = (files: string[]): void => {
      while (told < files.length) {
        const file = files[told++];
        // What the callback throws must not keep the recording from closing its files.
        if (onPart) queueMicrotask(() => onPart(file));
      }
    };
    this.capture = new Capture(
      {
        sources: checked('sources', sourceSchema.array().min(1).max(MAX_SOURCES), [...sources]),
        output,
        userHeader,
        reconnect,
        reopenInterval,
        duration,
        count,
      },
      { onFlush },
    );
    this.done = this.capture.done.then(({ records, bytes, missedBytes, badChecksums, files }) => {
      return { records, bytes, missedBytes, badChecksums, files };
    });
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

  stop(): Promise<RecordingSummary> {
    this.capture.stop();
    return this.done;
  }
}
