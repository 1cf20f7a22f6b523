import type { LogdeckError } from '../../../shared/errors';
import type { Nanos } from '../../../shared/time';

/** Is told what comes over a link. `data` is valid only during a call. */
export interface Receiver {
  /** `peer` tells apart the streams of a server's clients, or of the senders of datagrams. */
  bytes(data: Uint8Array, peer?: string): void;
  peerLeft(peer: string): void;
  /** A ready-made record. Without a time of its own it gets that of its arrival. */
  record(id: number, time: Nanos | undefined, data: Uint8Array): void;
  /** The link goes on, but may be losing data. */
  warn?(message: string): void;
  /** With an error the link was lost; without one the source is finished. */
  closed(error?: LogdeckError): void;
}

/** Another program that reads the same device, and so takes bytes that nobody can count. */
export interface Rival {
  warning: string;
  /** How long it may have been there. */
  forMs: number;
}

/** An open device. */
export interface Link {
  /** Where a server or a UDP socket listens. */
  readonly address?: string;
  /**
   * Sends a copy of `data`. While the device is behind it gives a promise, and the caller should
   * wait for it before sending more. It never rejects: a failure goes to `Receiver.closed`.
   * `id` is that of a played record, for a device that keeps ids.
   */
  send?(data: Uint8Array, id?: number): Promise<void> | undefined;
  /** False while there is nobody to send to. */
  canSend?(): boolean;
  /** While there is nobody to send to, a promise of the first client or of the link's closing. */
  peer?(): Promise<void> | undefined;
  /** The datagrams that the system has discarded so far; null where it does not tell. */
  dropped?(): number | null;
  rival?(): Rival | undefined;
  /** Ends sending. Resolves once all that was sent has left this process, or the link is lost. */
  drain?(): Promise<void>;
  /** At most how many of the bytes that were sent are known not to have reached the device. */
  undelivered?(): Promise<number>;
  /** Closes at once. May be called again, and after a loss. */
  close(): Promise<void>;
}

/** An error with the code `link`, thrown or given to `closed`, is worth another try. */
export type OpenLink = (receiver: Receiver, signal: AbortSignal) => Promise<Link>;
