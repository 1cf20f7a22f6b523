import { HANDSHAKE_TIMEOUT_MS, MAX_PENDING_HANDSHAKES } from '../../../shared/auth/limits';
import { LogdeckError } from '../../../shared/errors';
import type { Channel } from './channel';

/** Drops a channel whose handshake takes too long. Call the result when the handshake is over. */
export function handshakeDeadline(channel: Channel, timeoutMs = HANDSHAKE_TIMEOUT_MS): () => void {
  const message = `The handshake was not finished within ${timeoutMs / 1000} s.`;
  const timer = setTimeout(() => channel.drop(new LogdeckError('timeout', message)), timeoutMs);
  return () => clearTimeout(timer);
}

/**
 * The connections that have not yet proved themselves. Past the cap, the address that holds the
 * most loses its oldest: turning newcomers away would let one host's idle sockets lock users out.
 */
export class PendingHandshakes {
  private readonly addresses = new Map<Channel, string>();

  constructor(private readonly timeoutMs?: number) {}

  /** Call the result when the handshake is over. */
  add(channel: Channel, address: string): () => void {
    this.addresses.set(channel, address);
    if (this.addresses.size > MAX_PENDING_HANDSHAKES) this.evict();
    const clearDeadline = handshakeDeadline(channel, this.timeoutMs);
    return () => {
      clearDeadline();
      this.addresses.delete(channel);
    };
  }

  private evict(): void {
    const groups = new Map<string, Channel[]>();
    for (const [channel, address] of this.addresses) {
      groups.set(address, [...(groups.get(address) ?? []), channel]);
    }
    const [oldest] = [...groups.values()].reduce((a, b) => (b.length > a.length ? b : a));
    this.addresses.delete(oldest);
    oldest.drop(new LogdeckError('busy', `Over ${MAX_PENDING_HANDSHAKES} handshakes are pending.`));
  }
}
