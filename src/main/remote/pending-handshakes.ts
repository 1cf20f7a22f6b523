import { HANDSHAKE_TIMEOUT_MS, MAX_PENDING_HANDSHAKES } from '../../shared/auth/limits';
import { LogdeckError } from '../../shared/errors';
import type { Link } from './link';

/** Drops a link whose handshake takes too long. Call the result when the handshake is over. */
export function handshakeDeadline(link: Link, timeoutMs = HANDSHAKE_TIMEOUT_MS): () => void {
  const message = `The handshake was not finished within ${timeoutMs / 1000} s.`;
  const timer = setTimeout(() => link.drop(new LogdeckError('timeout', message)), timeoutMs);
  return () => clearTimeout(timer);
}

/**
 * The connections that have not yet proved themselves. Past the cap, the address that holds the
 * most loses its oldest: turning newcomers away would let one host's idle sockets lock users out.
 */
export class PendingHandshakes {
  private readonly addresses = new Map<Link, string>();

  constructor(private readonly timeoutMs?: number) {}

  /** Call the result when the handshake is over. */
  add(link: Link, address: string): () => void {
    this.addresses.set(link, address);
    if (this.addresses.size > MAX_PENDING_HANDSHAKES) this.evict();
    const clearDeadline = handshakeDeadline(link, this.timeoutMs);
    return () => {
      clearDeadline();
      this.addresses.delete(link);
    };
  }

  private evict(): void {
    const groups = new Map<string, Link[]>();
    for (const [link, address] of this.addresses) {
      groups.set(address, [...(groups.get(address) ?? []), link]);
    }
    const [oldest] = [...groups.values()].reduce((a, b) => (b.length > a.length ? b : a));
    this.addresses.delete(oldest);
    oldest.drop(new LogdeckError('busy', `Over ${MAX_PENDING_HANDSHAKES} handshakes are pending.`));
  }
}
