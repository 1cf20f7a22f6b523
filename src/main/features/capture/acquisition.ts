import { setMaxListeners } from 'node:events';
import type { DeviceStatus } from '../../../shared/capture/capture-status';
import { SourceStream } from '../../../shared/capture/source-stream';
import { formatDevice } from '../../../shared/devices/format-device';
import { parseDevice } from '../../../shared/devices/parse-device';
import type { Source } from '../../../shared/devices/source';
import { LogdeckError } from '../../../shared/errors';
import { isProtocol } from '../../../shared/framing/framing';
import type { Nanos } from '../../../shared/time';
import { DeviceReader, type ReaderHost } from './device-reader';

/** Reads several devices into one sink, on one monotonic clock that starts when it is made. */
export class Acquisition {
  private readonly readers: DeviceReader[];
  private readonly stopping = new AbortController();
  private readonly started = process.hrtime.bigint();

  constructor(sources: Source[], { sink, onChange }: Omit<ReaderHost, 'now'>) {
    setMaxListeners(0, this.stopping.signal);
    const host = { sink, onChange, now: () => this.time };
    const readers = new Map<string, DeviceReader>();
    const streams: SourceStream[] = [];
    sources.forEach((source, k) => {
      const device = parseDevice(source.device);
      const key = formatDevice(device);
      const reader =
        readers.get(key) ?? new DeviceReader(source.device, device, source.remote, host);
      readers.set(key, reader);
      const stream = new SourceStream({ ...source, id: source.id ?? k + 1 }, sink);
      if (source.after !== undefined) streams[source.after]?.readers.push(stream);
      streams.push(stream);
      reader.streams.push(stream);
    });
    this.readers = [...readers.values()];
    checkMissedIds(streams);
  }

  get time(): Nanos {
    return process.hrtime.bigint() - this.started;
  }

  get devices(): DeviceStatus[] {
    return this.readers.map(({ status }) => status);
  }

  get inputs(): string[] {
    return this.readers.flatMap(({ inputs }) => inputs);
  }

  /** Ends when every device has, or at `stop`. A device that cannot go on stops the others. */
  async run(reconnect: boolean, retryMs?: number): Promise<void> {
    const failures: unknown[] = [];
    await Promise.all(
      this.readers.map(async (reader) => {
        await reader.connection
          .run(this.stopping.signal, reconnect, retryMs)
          .catch((error: unknown) => {
            failures.push(error);
            this.stop();
          });
        reader.settle();
      }),
    );
    if (failures.length > 0) throw failures[0];
  }

  stop(): void {
    this.stopping.abort();
  }

  /** `device` counts as `devices` does. */
  send(device: number, data: Uint8Array): void {
    const reader = this.readers.at(device);
    if (!reader) throw new LogdeckError('usage', `There is no device ${device + 1}.`);
    reader.send(data);
  }

  flushMissed(): void {
    for (const reader of this.readers) reader.flushMissed();
  }
}

function checkMissedIds(streams: SourceStream[]): void {
  const sources = streams.map(({ source }) => source);
  const unlabelled = sources.filter(({ framing }) => !framing?.id && !isProtocol(framing?.mode));
  const clash = sources.find(({ missedId }) => unlabelled.some(({ id }) => id === missedId));
  if (!clash) return;
  const message = `Missed bytes need an id of their own, and frames have the id ${clash.missedId}.`;
  throw new LogdeckError('usage', message, 'Choose another id for missed bytes, such as 9999.');
}
