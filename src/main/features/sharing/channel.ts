import type { Socket } from 'node:net';
import { LogdeckError } from '../../../shared/errors';
import { formatCount } from '../../../shared/units';

const LENGTH_BYTES = 4;

/** The code of every failure that connecting again may cure. */
export const LINK_LOST = 'link';

/**
 * Packets over a socket, each after its length as a uint32 LE. Nothing is read until it is asked
 * for and a write ends only when the system has taken it, so neither side buffers for a slow peer.
 */
export class Channel {
  /** When set, a read fails once no byte has come for this long. */
  silenceLimitMs?: number;
  private readonly chunks: AsyncIterator<Buffer>;
  private unread: Buffer = Buffer.alloc(0);
  private failure?: LogdeckError;

  constructor(private readonly socket: Socket) {
    socket.setNoDelay(true);
    socket.on('error', (error) => this.drop(lost(error)));
    this.chunks = socket[Symbol.asyncIterator]();
  }

  /** The next packet. One read at a time. */
  async read(maxBytes: number): Promise<Buffer> {
    const size = (await this.take(LENGTH_BYTES)).readUInt32LE();
    if (size <= maxBytes) return this.take(size);
    throw new LogdeckError(
      'too-large',
      `The peer announced a message of ${formatCount(size)} bytes; the limit is ${formatCount(maxBytes)}.`,
    );
  }

  /** Sends the pieces as one packet. They may be reused once this resolves. */
  write(...pieces: Uint8Array[]): Promise<void> {
    const length = Buffer.alloc(LENGTH_BYTES);
    length.writeUInt32LE(pieces.reduce((sum, piece) => sum + piece.length, 0));
    return new Promise((resolve, reject) => {
      const done = (error?: Error | null) => (error ? reject(this.drop(lost(error))) : resolve());
      this.socket.cork();
      [length, ...pieces].forEach((piece, i) =>
        this.socket.write(piece, i === pieces.length ? done : undefined),
      );
      this.socket.uncork();
    });
  }

  /** Closes at once. Reads and writes fail with the first reason given, which is returned. */
  drop(reason: LogdeckError): LogdeckError {
    this.failure ??= reason;
    this.socket.destroy();
    return this.failure;
  }

  private async take(size: number): Promise<Buffer> {
    if (this.failure) throw this.failure;
    if (this.unread.length >= size) {
      const bytes = this.unread.subarray(0, size);
      this.unread = this.unread.subarray(size);
      return bytes;
    }
    const bytes = Buffer.allocUnsafe(size);
    for (let filled = 0; filled < size;) {
      if (this.unread.length === 0) this.unread = await this.nextChunk();
      const copied = this.unread.copy(bytes, filled);
      this.unread = this.unread.subarray(copied);
      filled += copied;
    }
    return bytes;
  }

  private async nextChunk(): Promise<Buffer> {
    const silent = () => this.drop(new LogdeckError(LINK_LOST, 'The peer has fallen silent.'));
    const timer = this.silenceLimitMs && setTimeout(silent, this.silenceLimitMs);
    try {
      const next = await this.chunks.next();
      if (!next.done) return next.value;
    } catch (error) {
      throw this.drop(lost(error));
    } finally {
      clearTimeout(timer);
    }
    throw this.drop(new LogdeckError(LINK_LOST, 'The peer closed the connection.'));
  }
}

const CAUSES: Record<string, string> = {
  ECONNREFUSED: 'Nothing listens there.',
  ECONNRESET: 'The peer closed the connection.',
  EPIPE: 'The peer closed the connection.',
  ENOTFOUND: 'No host has that name.',
  EHOSTUNREACH: 'The host cannot be reached.',
  ENETUNREACH: 'The network cannot be reached.',
};

export function lost(error: unknown): LogdeckError {
  const { code = 'closed' } = error as NodeJS.ErrnoException;
  const cause = code.startsWith('ERR_SSL')
    ? `The peer does not speak TLS 1.3, or its bytes were changed on the way (${code}).`
    : (CAUSES[code] ?? `The connection failed (${code}).`);
  return new LogdeckError(LINK_LOST, cause);
}
