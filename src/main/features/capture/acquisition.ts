import { setMaxListeners } from 'node:events';
import type { DeviceStatus } from '../../../shared/capture/capture-status';
import { type RecordSink, SourceStream } from '../../../shared/capture/source-stream';
import { formatDevice } from '../../../shared/devices/format-device';
import { parseDevice } from '../../../shared/devices/parse-device';
import type { Source } from '../../../shared/devices/source';
import { LogdeckError } from '../../../shared/errors';
import { isProtocol } from '../../../shared/framing/framing';
import { minTime } from '../../../shared/time';
import { DeviceReader, type ReaderHost } from './device-reader';

/** Reads several devices into one sink, on one clock. */
export class Acquisition {
  readonly readers: DeviceReader[];
  private readonly stopping = new AbortController();
  private readonly bySource: DeviceReader[] = [];

  /** What is sent to the first device is recorded as `sentId`, and further devices count up. */
  constructor(sources: Source[], { sentId, ...host }: ReaderHost) {
    setMaxListeners(0, this.stopping.signal);
    const readers = new Map<string, DeviceReader>();
    const streams: SourceStream[] = [];
    sources.forEach((source, k) => {
      const device = parseDevice(source.device);
      const key = formatDevice(device);
      const own = { ...host, sentId: sentId && sentId + readers.size };
      const reader =
        readers.get(key) ?? new DeviceReader(source.device, device, source.remote, own);
      readers.set(key, reader);
      const isAdapter = device.kind === 'serial' && device.slcan && source.after === undefined;
      const framing = isAdapter ? ({ mode: 'can' } as const) : source.framing;
      const sink = framing?.mode === 'can' && sources.length > 1 ? neverAhead(host) : host.sink;
      const stream = new SourceStream({ ...source, framing, id: source.id ?? k + 1 }, sink);
      if (source.after !== undefined) streams[source.after]?.readers.push(stream);
      streams.push(stream);
      reader.streams.push(stream);
      this.bySource.push(reader);
    });
    this.readers = [...readers.values()];
    checkOwnIds(streams, sentId === undefined ? [] : this.readers.map((_, k) => sentId + k));
  }

  get devices(): DeviceStatus[] {
    return this.readers.map(({ status }) => status);
  }

  get inputs(): string[] {
    return this.readers.flatMap(({ inputs }) => inputs);
  }

  readonly readerOf = (source: number): DeviceReader | undefined => this.bySource[source];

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
        reader.cut();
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

  handOnWaiting(): void {
    for (const reader of this.readers) reader.handOnWaiting();
  }
}

/** Times never go back, so a frame's own time that ran ahead would carry other devices' with it. */
function neverAhead({ sink, now }: ReaderHost): RecordSink {
  return {
    record: (id, time, data) => sink.record(id, minTime(time, now()), data),
    missed: (time, data) => sink.missed?.(time, data),
  };
}

/** Missed and sent bytes could not be told from frames, or from each other, under one id. */
function checkOwnIds(streams: SourceStream[], sentIds: number[]): void {
  const sources = streams.map(({ source }) => source);
  const unlabelled = sources.filter(({ framing }) => !framing?.id && !isProtocol(framing?.mode));
  const frameIds = unlabelled.map(({ id }) => id);
  const missedIds = sources.flatMap(({ missedId }) => missedId ?? []);
  const check = (what: string, ids: number[], others: string, taken: number[]): void => {
    const clash = ids.find((id) => taken.includes(id));
    if (clash === undefined) return;
    const message = `${what} bytes need an id of their own, and ${others} have the id ${clash}.`;
    throw new LogdeckError('usage', message, 'Choose another id for them, such as 9999.');
  };
  check('Missed', missedIds, 'frames', frameIds);
  check('Sent', sentIds, 'frames', frameIds);
  check('Sent', sentIds, 'missed bytes', missedIds);
}
