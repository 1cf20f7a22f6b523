import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { hostname } from 'node:os';
import type { SecureContext } from 'node:tls';
import { PASSED } from '../../../shared/auth/auth-message';
import type { Identity } from '../../../shared/auth/handshake-types';
import { MAX_CLIENTS, MAX_HANDSHAKE_MESSAGE_BYTES } from '../../../shared/auth/limits';
import { cancelled, LogdeckError, toFailure } from '../../../shared/errors';
import { decodeJson, printable } from '../../../shared/auth/json-packet';
import { formatEndpoint, type Endpoint } from '../../../shared/sharing/share-address';
import type { ConnectedUser, ShareNotice } from '../../../shared/sharing/share-status';
import { subscribeMessage } from '../../../shared/sharing/stream-message';
import { admit, type Admission } from './admit';
import { fingerprintOf, publicKeyOf } from './auth-crypto';
import type { Authenticator } from './authenticator';
import type { Channel } from './channel';
import { Delivery } from './delivery';
import type { Feed } from './feed';
import { PendingHandshakes } from './pending-handshakes';
import { acceptTls, throwawayCertificate, type SecureChannel } from './tls';

const USER_CHECK_MS = 500;
/** How long the clients of a live share that is being stopped get to take its last records. */
const DRAIN_MS = 3000;

const LISTEN_CAUSES: Record<string, string> = {
  EADDRINUSE: 'the port is in use',
  EADDRNOTAVAIL: 'this machine does not have that address',
  EACCES: 'permission is denied',
  ENOTFOUND: 'no host has that name',
};

export interface ShareServerOptions extends Admission {
  listen: Endpoint;
  handshakeTimeoutMs?: number;
  onNotice(notice: ShareNotice): void;
}

interface Client {
  peer: Identity;
  address: string;
  delivery: Delivery;
}

/** Serves a feed to the users that it admits. */
export class ShareServer {
  readonly fingerprint: string;
  private readonly listener = createServer({ keepAlive: true, keepAliveInitialDelay: 15_000 });
  private readonly pending: PendingHandshakes;
  private readonly visits = new Map<Channel, Promise<void>>();
  private readonly clients = new Map<Channel, Client>();
  private userCheck?: NodeJS.Timeout;

  private constructor(
    private readonly options: ShareServerOptions,
    private readonly feed: Feed,
    private readonly certificate: SecureContext,
  ) {
    this.fingerprint = fingerprintOf(publicKeyOf(options.privateKey));
    this.pending = new PendingHandshakes(options.handshakeTimeoutMs);
  }

  /** Takes over `feed`: it is closed with the server, or at once if that cannot start. */
  static async start(options: ShareServerOptions, feed: Feed): Promise<ShareServer> {
    const server = new ShareServer(options, feed, await throwawayCertificate());
    await server.listen();
    server.serve();
    return server;
  }

  /** Where clients find it: by this machine's name, if it listens on every network. */
  get endpoint(): Endpoint {
    const { address, port } = this.listener.address() as AddressInfo;
    return { host: ['0.0.0.0', '::'].includes(address) ? hostname() : address, port };
  }

  get connected(): ConnectedUser[] {
    return [...this.clients.values()].map(({ peer, address, delivery }) => ({
      user: peer.user,
      info: printable(peer.info),
      address,
      ids: delivery.request.ids,
      behind: delivery.behind,
    }));
  }

  /** A live share ends for its clients. Those of a finished log can resume when it is back. */
  async close(): Promise<void> {
    const dropAll = (): void => {
      const stopped = new LogdeckError('stopped', 'The share was stopped.');
      for (const channel of this.visits.keys()) channel.drop(stopped);
    };
    this.listener.close();
    this.feed.finish();
    const timer = setTimeout(dropAll, DRAIN_MS);
    await Promise.all(
      [...this.clients.keys()].flatMap((channel) => this.visits.get(channel) ?? []),
    );
    clearTimeout(timer);
    dropAll();
    await Promise.all(this.visits.values());
    clearInterval(this.userCheck);
    this.feed.close();
  }

  private async listen(): Promise<void> {
    const { listen } = this.options;
    try {
      await once(this.listener.listen(listen), 'listening');
    } catch (error) {
      this.feed.close();
      const { code = '', message } = error as NodeJS.ErrnoException;
      throw new LogdeckError(
        'listen',
        `Cannot listen on ${formatEndpoint(listen)}: ${LISTEN_CAUSES[code] ?? message}.`,
        'Choose another address or port.',
      );
    }
  }

  private serve(): void {
    this.userCheck = setInterval(() => this.dropRemovedUsers(), USER_CHECK_MS);
    this.listener.on('error', (error) => this.tell('warning', error.message));
    this.listener.on('connection', (socket: Socket) => {
      const caller = { host: socket.remoteAddress ?? '', port: socket.remotePort ?? 0 };
      const secure = acceptTls(socket, this.certificate);
      const visit = this.attend(secure, caller);
      this.visits.set(
        secure.channel,
        visit.finally(() => this.visits.delete(secure.channel)),
      );
    });
  }

  private async attend(secure: SecureChannel, caller: Endpoint): Promise<void> {
    const { channel } = secure;
    const address = formatEndpoint(caller);
    const endPending = this.pending.add(channel, caller.host);
    let auth: Authenticator | undefined;
    try {
      const admitted = await admit(secure, caller.host, this.options);
      auth = admitted.auth;
      const { peer } = auth;
      const pairing = admitted.paired ? `, paired with ${fingerprintOf(peer.key)}` : '';
      this.tell('info', `${address}: ${PASSED} as "${peer.user}"${pairing}.`);

      const request = decodeJson(subscribeMessage, await channel.read(MAX_HANDSHAKE_MESSAGE_BYTES));
      if (!request) throw new LogdeckError('malformed', 'They sent no valid subscription.');
      const delivery = new Delivery(channel, this.feed, request);
      if (this.clients.size >= MAX_CLIENTS) {
        await delivery.refuse(`The share has ${MAX_CLIENTS} clients, which is its limit.`);
      }
      endPending();
      this.clients.set(channel, { peer, address, delivery });
      await delivery.run();
      this.tell('info', `${address}: "${peer.user}" has been sent everything.`);
    } catch (error) {
      const { message } = toFailure(error);
      if (auth) this.tell('info', `${address}: "${auth.peer.user}" is disconnected. ${message}`);
      else this.tell('warning', `${address}: ${message}`);
    } finally {
      endPending();
      this.clients.delete(channel);
      auth?.stop();
      channel.drop(cancelled());
    }
  }

  private dropRemovedUsers(): void {
    for (const [channel, { peer }] of this.clients) {
      if (!this.options.users.objectionTo(peer.user, peer.key)) continue;
      channel.drop(new LogdeckError('removed', 'Their key is no longer in the users folder.'));
    }
  }

  private tell(level: ShareNotice['level'], text: string): void {
    this.options.onNotice({ level, text: printable(text) });
  }
}
