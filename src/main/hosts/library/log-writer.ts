import type { CaptureOutput } from '../../../shared/capture/capture-config';
import { LogdeckError } from '../../../shared/errors';
import type { Nanos } from '../../../shared/time';
import { LogWriter as EngineWriter } from '../../engine/logs/log-writer';
import { checkBytes, checkLogOutput, checkTimes } from './check-arguments';

/** One `file`, replaced only with `force`; or parts in `dir`, with PIP's names. */
export type LogWriterOptions = CaptureOutput & {
  userHeader?: Uint8Array;
  /** The id of a record that is written without one; 1 by default. */
  defaultId?: number;
  /** With `dir`: names part `k`, from 0, in place of PIP's names. The names must sort in that order. */
  name?: (k: number) => string;
  /** Told of each file once it exists. The part before it is then closed. */
  onPart?: (file: string) => void;
};

/** Writes a log that PIP can read. Records are buffered: call `close`, or the last ones are lost. */
export class LogWriter {
  /** The id of a record that is written without one. */
  defaultId: number;
  /** @internal */
  private readonly writer: EngineWriter;

  constructor({ userHeader, defaultId = 1, onPart, ...output }: LogWriterOptions) {
    checkLogOutput(output, userHeader);
    if (!(defaultId > 0 && (defaultId | 0) === defaultId))
      throw new LogdeckError('usage', `"defaultId" must be an id above 0, not ${defaultId}.`);
    this.defaultId = defaultId;
    const target = 'file' in output ? { file: output.file, replace: output.force } : output;
    this.writer = new EngineWriter(target, { userHeader, onPart });
  }

  get files(): readonly string[] {
    return this.writer.files;
  }

  /** How many records have been written, in all parts. */
  get records(): number {
    return this.writer.records;
  }

  get paused(): boolean {
    return this.writer.paused;
  }

  /**
   * The id must be above 0, and `data` not empty. `time` is by default that since the writer was
   * made. False if a pause dropped the record.
   */
  write(id: number, data: Uint8Array, time?: Nanos): boolean;
  /** Writes under `defaultId`. */
  write(data: Uint8Array, time?: Nanos): boolean;
  write(first: number | Uint8Array, second?: Uint8Array | Nanos, third?: Nanos): boolean {
    const hasId = typeof first === 'number' || typeof second === 'object';
    const data = (hasId ? second : first) as Uint8Array;
    const time = (hasId ? third : second) as Nanos | undefined;
    checkBytes(data, 'A payload');
    checkTimes({ time });
    return this.writer.write(data, (hasId ? (first as number) : undefined) ?? this.defaultId, time);
  }

  /** As in PIP, records are dropped until `resume`, and the clock runs on. */
  pause(): void {
    this.writer.paused = true;
  }

  resume(): void {
    this.writer.paused = false;
  }

  /** Closes the part, if it has records, and gives the file that the next record goes to. */
  newPart(): string {
    return this.writer.newPart();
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
