import { setImmediate as otherWork } from 'node:timers/promises';
import { hasCode, LogdeckError } from '../../../shared/errors';
import { idTest } from '../../../shared/filter/selection';
import { BatchPacker } from '../../../shared/sharing/batch';
import { encodeJson } from '../../../shared/auth/json-packet';
import {
  HEARTBEAT_MS,
  type ServerMessage,
  type SubscribeMessage,
} from '../../../shared/sharing/stream-message';
import type { Channel } from './channel';
import type { Feed } from './feed';

/** Sends one client its records, read from disk one batch at a time as the client takes them. */
export class Delivery {
  private next: number;

  constructor(
    private readonly channel: Channel,
    private readonly feed: Feed,
    readonly request: SubscribeMessage,
  ) {
    this.next = request.resume?.next ?? (request.fromNow && feed.isLive ? feed.log.records : 0);
  }

  get behind(): number {
    return this.feed.log.records - this.next;
  }

  /** Resolves once the client has been told of the end. */
  async run(): Promise<void> {
    const { resume } = this.request;
    if (resume && (resume.stream !== this.feed.stream || this.behind < 0)) {
      return this.refuse('The server now shares other records, so the stream cannot be resumed.');
    }
    await Promise.race([this.send(), this.watchClient()]);
  }

  /** Tells the client `message`. The cause, which may name files, stays on the server. */
  async refuse(message: string, cause?: unknown): Promise<never> {
    await this.say({ type: 'error', message });
    throw cause ?? new LogdeckError('refused', message);
  }

  private async send(): Promise<void> {
    const { channel, feed, request } = this;
    await this.say({ type: 'start', stream: feed.stream, next: this.next });
    const packer = new BatchPacker(idTest({ ids: request.ids }));
    let { log } = feed;
    let cursor = log.cursor(this.next);
    while (this.behind > 0 || feed.isLive) {
      await (this.behind > 0 ? otherWork() : feed.changed(HEARTBEAT_MS));
      if (log !== feed.log) cursor = (log = feed.log).cursor(this.next);
      let batch: Uint8Array[];
      try {
        batch = packer.pack(cursor);
      } catch (error) {
        return this.refuse('The server can no longer read the shared log.', error);
      }
      await channel.write(...batch);
      this.next = cursor.n + 1;
    }
    if (feed.error) return this.refuse("The server's recording has failed or is gone.", feed.error);
    await this.say({ type: 'end' });
  }

  /** Rejects as soon as the client is gone, or sends anything. */
  private async watchClient(): Promise<never> {
    await this.channel.read(0).catch((error) => {
      if (!hasCode(error, 'too-large')) throw error;
    });
    throw new LogdeckError('read-only', 'Clients may only read, and this one sent more.');
  }

  private say(message: ServerMessage): Promise<void> {
    return this.channel.write(encodeJson(message));
  }
}
