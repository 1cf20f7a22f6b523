import type { ServerOpts, Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { StreamSender } from './stream-sender';
import { tcpQueues, type TcpQueues } from './tcp-queues';

const POLL_MS = 100;
const WATCH_MS = 250;
/** How long a peer that does not close is waited for: since it last answered, and in all. */
const PATIENCE_MS = {
  hasReadAll: { silent: 2000, answering: 10_000 },
  unknown: { silent: 10_000, answering: 60_000 },
};

/** Which side of a link matters. A peer that has ended its own sending can still be sent to. */
export type Role = 'source' | 'sink';

export function socketOptions(role: Role): ServerOpts {
  // A pulled cable sends nothing, so only probes find it.
  return {
    noDelay: true,
    keepAlive: true,
    keepAliveInitialDelay: 2000,
    allowHalfOpen: role === 'sink',
  };
}

/** The sending half of a TCP connection. A loss shows as an error of the socket. */
export class TcpSender extends StreamSender {
  private readonly queues: () => Promise<TcpQueues | undefined>;
  private heardAt = 0;
  private isFinishing = false;

  constructor(
    private readonly socket: Socket,
    private readonly name: string,
  ) {
    super(socket);
    const { localPort = 0, remotePort = 0 } = socket;
    this.queues = () => tcpQueues(localPort, remotePort);
    socket.on('data', () => (this.heardAt = performance.now()));
    socket.once('end', () => void this.watchHalfClosed());
  }

  override undelivered = async (): Promise<number> => {
    if (this.socket.destroyed) return 0;
    const queues = await this.queues();
    const inSystem = (queues?.unacknowledged ?? 0) + (queues?.peer?.unread ?? 0);
    // The end of a stream counts as a byte there.
    return this.socket.writableLength + Math.max(0, inSystem - Number(this.socket.writableEnded));
  };

  /**
   * Ends the stream, and waits for the peer to close too: an answer to a closed socket brings a
   * reset, which costs the peer what it has not read. Gives a warning if it could not wait that long.
   */
  async finish(): Promise<string | undefined> {
    const { socket } = this;
    this.isFinishing = true;
    await this.drain();
    await this.acknowledged();
    if (socket.destroyed) return undefined;
    const closed = new Promise<'closed'>((done) =>
      socket.once('close', () => done('closed')).end(),
    );
    let left: number | undefined;
    let movedAt = performance.now();
    while ((await Promise.race([closed, sleep(POLL_MS, 'open', { ref: false })])) === 'open') {
      const unread = (await this.queues())?.peer?.unread;
      const now = performance.now();
      if (unread !== left) [left, movedAt] = [unread, now];
      const hasReadAll = unread !== undefined && unread <= 1;
      const { silent, answering } = PATIENCE_MS[hasReadAll ? 'hasReadAll' : 'unknown'];
      if (now - Math.max(movedAt, this.heardAt) < silent && now - movedAt < answering) continue;
      socket.destroy();
      if (hasReadAll) return undefined;
      return `${this.name} did not close the connection, so it may not have read the last bytes.`;
    }
    return undefined;
  }

  /** A peer that closed just before the last bytes answers them with a reset, which `end` would hide. */
  private async acknowledged(): Promise<void> {
    while (this.socket.writable) {
      const queues = await this.queues();
      if (queues?.unacknowledged === 0) return;
      await sleep(queues ? POLL_MS : WATCH_MS);
      await this.probe();
      if (!queues) return;
    }
  }

  /** The end of the peer's stream looks the same whether it has gone or only stopped sending. */
  private async watchHalfClosed(): Promise<void> {
    const isWatched = (): boolean => this.socket.writable && !this.isFinishing;
    while (isWatched()) {
      await sleep(WATCH_MS, undefined, { ref: this.socket.allowHalfOpen });
      const hasClosed = isWatched() && (await this.queues())?.peer?.hasClosed;
      if (!isWatched()) return;
      if (hasClosed) this.socket.destroy(Object.assign(new Error(), { code: 'EPIPE' }));
      else await this.probe();
    }
  }

  /** Nothing reads a socket after its end, so only a write finds a reset. An empty one will do. */
  private probe(): Promise<unknown> | undefined {
    const { socket } = this;
    return socket.writable ? new Promise((done) => socket.write(Buffer.alloc(0), done)) : undefined;
  }
}
