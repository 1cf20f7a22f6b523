import type { Writable } from 'node:stream';

/** The sending half of a link over a Node stream. Waits end when the stream closes. */
export class StreamSender {
  private room?: Promise<void>;

  constructor(private readonly stream: Writable) {}

  send = (data: Uint8Array): Promise<void> | undefined => {
    const { stream } = this;
    if (!stream.writable) return undefined;
    // All that is sent in one turn of the event loop leaves in one system call.
    if (!stream.writableCorked) {
      stream.cork();
      process.nextTick(() => stream.uncork());
    }
    if (stream.write(Buffer.from(data))) return undefined;
    return (this.room ??= new Promise((resolve) => {
      const done = (): void => {
        stream.off('drain', done).off('close', done);
        this.room = undefined;
        resolve();
      };
      stream.on('drain', done).on('close', done);
    }));
  };

  undelivered = async (): Promise<number> => this.stream.writableLength;

  drain = (): Promise<void> =>
    new Promise((resolve) => {
      const { stream } = this;
      if (!stream.writable || stream.writableLength === 0) return resolve();
      stream.once('close', resolve).write(Buffer.alloc(0), () => resolve());
    });
}
