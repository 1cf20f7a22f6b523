import type { CaptureOutput } from '../../../shared/capture/capture-config';
import type { Nanos } from '../../../shared/time';
import { LogWriter as EngineWriter } from '../../engine/logs/log-writer';
import { checkBytes, checkLogOutput, checkTimes } from './check-arguments';

/** One `file`, replaced only with `force`; or parts in `dir`, with PIP's names. */
export type LogWriterOptions = CaptureOutput & { userHeader?: Uint8Array };

/** Writes a log that PIP can read. Records are buffered: call `close`, or the last ones are lost. */
export class LogWriter {
  /** @internal */
  private readonly writer: EngineWriter;

  constructor({ userHeader, ...output }: LogWriterOptions) {
    checkLogOutput(output, userHeader);
    const target = 'file' in output ? { file: output.file, replace: output.force } : output;
    this.writer = new EngineWriter(target, { userHeader });
  }

  get files(): readonly string[] {
    return this.writer.files;
  }

  /** The id must be above 0, and `data` not empty. `time` is by default that since the writer was made. */
  write(id: number, data: Uint8Array, time?: Nanos): void {
    checkBytes(data, 'A payload');
    checkTimes({ time });
    this.writer.write(data, id, time);
  }

  /** Hands what is buffered to the system, where it outlives this process. */
  flush(): void {
    this.writer.flush();
  }

  /** As in PIP, a file with no records is deleted. */
  close(): void {
    this.writer.close();
  }
}
