import { z } from 'zod';
import { peerText } from '../auth/json-packet';

export const MAX_ID_RANGES = 256;
/** With nothing to send, a server sends an empty batch this often. */
export const HEARTBEAT_MS = 2000;
/** A client that hears nothing for this long takes the link for dead. */
export const SILENCE_LIMIT_MS = 15_000;

/** Names one sequence of records: a record number means nothing in another. */
const stream = z.string().max(64);
const recordNumber = z.int().nonnegative();

/** The one thing that a client says after the handshake. */
export const subscribeMessage = z.object({
  type: z.literal('subscribe'),
  ids: z
    .array(z.tuple([z.number(), z.number()]))
    .max(MAX_ID_RANGES)
    .optional(),
  fromNow: z.boolean().optional(),
  resume: z.object({ stream, next: recordNumber }).optional(),
});

/** What a server says besides batches. */
export const serverMessage = z.discriminatedUnion('type', [
  z.object({ type: z.literal('start'), stream, next: recordNumber }),
  z.object({ type: z.literal('end') }),
  z.object({ type: z.literal('error'), message: peerText(1024) }),
]);

export type SubscribeMessage = z.infer<typeof subscribeMessage>;
export type ServerMessage = z.infer<typeof serverMessage>;
export type StreamPosition = NonNullable<SubscribeMessage['resume']>;
