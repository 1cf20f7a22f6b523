import { LogdeckError } from '../../../shared/errors';
import { isBatch, MAX_BATCH_BYTES, unpackBatch } from '../../../shared/sharing/batch';
import { decodeJson, encodeJson } from '../../../shared/auth/json-packet';
import type { ShareAddress } from '../../../shared/sharing/share-address';
import {
  serverMessage,
  SILENCE_LIMIT_MS,
  type StreamPosition,
  type SubscribeMessage,
} from '../../../shared/sharing/stream-message';
import type { Nanos } from '../../../shared/time';
import type { Channel } from './channel';

/** A client's place in a share's records. It outlives connections, which is how it resumes. */
export class Subscription {
  private position?: StreamPosition;

  constructor(
    private readonly wish: Pick<ShareAddress, 'ids' | 'fromNow'>,
    private readonly silenceLimitMs = SILENCE_LIMIT_MS,
  ) {}

  /** Resolves at the share's end. After a rejection, call it again with a new channel. */
  async receive(
    channel: Channel,
    onRecord: (id: number, time: Nanos, data: Uint8Array) => void,
  ): Promise<void> {
    const { ids, fromNow } = this.wish;
    const request: SubscribeMessage = { type: 'subscribe', ids, fromNow, resume: this.position };
    channel.silenceLimitMs = this.silenceLimitMs;
    await channel.write(encodeJson(request));
    let current: StreamPosition | undefined;
    for (;;) {
      // A batch is handed over only once all of it is here, so a cut never splits one.
      const packet = await channel.read(MAX_BATCH_BYTES);
      if (current && isBatch(packet)) {
        current.next = unpackBatch(packet, onRecord);
        continue;
      }
      const message = decodeJson(serverMessage, packet);
      if (message?.type === 'error') throw new LogdeckError('refused', message.message);
      if (current && message?.type === 'end') return;
      if (current || message?.type !== 'start') {
        throw new LogdeckError('malformed', 'The server sent a message that has no place here.');
      }
      current = this.position = { stream: message.stream, next: message.next };
    }
  }
}
