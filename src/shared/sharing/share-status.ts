import { z } from 'zod';
import type { IdRange } from '../filter/selection';

export const knownServerSchema = z.object({
  /** `HOST:PORT`, as the client wrote it. */
  address: z.string(),
  fingerprint: z.string(),
  info: z.string(),
  trusted: z.boolean(),
});

export type KnownServer = z.infer<typeof knownServerSchema>;
/** A server as a person is asked about it. */
export type ServerIdentity = Omit<KnownServer, 'trusted'>;

/** A key in the users folder: its fingerprint, or else why it cannot be used. */
export interface KnownUser {
  name: string;
  fingerprint?: string;
  problem?: string;
}

export interface ConnectedUser {
  user: string;
  address: string;
  info: string;
  ids?: IdRange[];
  /** How many of the log's records have not yet been sent or passed over. */
  behind: number;
}

/** A line for the server's operator. */
export interface ShareNotice {
  level: 'info' | 'warning';
  text: string;
}
