import type { CaptureOutput } from '../../../shared/capture/capture-config';
import { MAX_SOURCES, sourceSchema } from '../../../shared/devices/source';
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
  remote?: { key: string; trust?: string; passwordFile?: string };
}

/** Into one `file`, replaced only with `force`; or into parts in `dir`, with PIP's names. */
export type RecordingOptions = CaptureOutput & {
  sources: readonly RecordingSource[];
  userHeader?: Uint8Array;
  /** Whether a lost or absent device is tried again every second. The default is to. */
  reconnect?: boolean;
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

  constructor({ sources, userHeader, reconnect, duration, count, ...output }: RecordingOptions) {
    checkLogOutput(output, userHeader);
    checkTimes({ duration });
    this.capture = new Capture({
      sources: checked('sources', sourceSchema.array().min(1).max(MAX_SOURCES), [...sources]),
      output,
      userHeader,
      reconnect,
      duration,
      count,
    });
    this.done = this.capture.done.then(({ records, bytes, missedBytes, badChecksums, files }) => {
      return { records, bytes, missedBytes, badChecksums, files };
    });
  }

  stop(): Promise<RecordingSummary> {
    this.capture.stop();
    return this.done;
  }
}
