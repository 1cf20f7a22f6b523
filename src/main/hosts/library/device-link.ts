import { parseDevice } from '../../../shared/devices/parse-device';
import { LogdeckError } from '../../../shared/errors';
import type { Link, Receiver } from '../../engine/devices/link';
import { openSink } from '../../engine/devices/open-sink';
import { sourceOpener } from '../../features/capture/source-opener';
import { checkBytes } from './check-arguments';

export interface DeviceEvents {
  /** Given each read. Without it the device is opened for sending alone. */
  onData?: (data: Uint8Array) => void;
  /** The device has ended, or with `error` was lost. It is closed, and is not tried again. */
  onEnd?: (error?: LogdeckError) => void;
  /** Data may be lost, and no call fails for it. */
  onWarning?: (message: string) => void;
}

/** An open serial port, socket or file. */
export class DeviceLink {
  /** @internal */
  private link?: Link;
  /** @internal Why nothing more can be sent. */
  private ending?: LogdeckError;
  /** @internal Why what was sent may not have arrived. */
  private loss?: LogdeckError;
  /** @internal */
  private hasSent = false;

  /** @internal */
  private onWarning?: DeviceEvents['onWarning'];

  private constructor(readonly name: string) {}

  /** `name` is a device string, as on the command line. */
  static async open(name: string, events: DeviceEvents = {}): Promise<DeviceLink> {
    const { onData, onEnd, onWarning } = events;
    const device = new DeviceLink(name);
    device.onWarning = onWarning;
    const take = (data: Uint8Array): void => onData?.(new Uint8Array(data));
    const receiver: Receiver = {
      bytes: take,
      record: (_id, _time, data) => take(data),
      peerLeft() {},
      warn: onWarning,
      closed(error) {
        device.loss ??= error;
        if (device.ending) return;
        device.ending = error ?? new LogdeckError('closed', `${name} has ended.`);
        void device.link?.close();
        onEnd?.(error);
      },
    };
    const { signal } = new AbortController();
    device.link = await (onData
      ? sourceOpener(parseDevice(name))(receiver, signal)
      : openSink(name, { signal, inputs: [] }, receiver));
    if (device.ending) await device.link.close();
    return device;
  }

  /** Where a server or a UDP socket listens, with the port that the system chose if that was 0. */
  get address(): string | undefined {
    return this.link?.address;
  }

  /** Resolves once the device has room for more. A server waits for its first client. */
  async send(data: Uint8Array): Promise<void> {
    checkBytes(data, 'What is sent');
    const { link } = this;
    if (!link?.send) throw new LogdeckError('usage', `${this.name} is open for reading alone.`);
    const client = link.peer?.();
    if (client) await client;
    if (this.ending) throw this.ending;
    this.hasSent = true;
    await link.send(data);
    if (this.loss) throw this.loss;
  }

  /** As `finish`, but never rejects: a loss goes to `onWarning`, or else is a warning of the process. */
  async close(): Promise<void> {
    await this.finish().catch(({ message }: Error) => {
      const warning = `${message} It may lack the last of what was sent.`;
      if (this.onWarning) this.onWarning(warning);
      else process.emitWarning(warning);
    });
  }

  /** Lets what was sent leave, and closes. Rejects if the device is lost before it has taken all. */
  async finish(): Promise<void> {
    const wasOpen = !this.ending;
    this.ending ??= new LogdeckError('closed', `${this.name} has been closed.`);
    if (wasOpen) await this.link?.drain?.();
    await this.link?.close();
    if (wasOpen && this.hasSent && this.loss) throw this.loss;
  }
}
