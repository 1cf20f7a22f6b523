import { randomBytes, type KeyObject } from 'node:crypto';
import { NEW_HANDSHAKE, stepHandshake } from '../../../shared/auth/handshake';
import type {
  AuthEvent,
  AuthInput,
  AuthState,
  Identity,
  Party,
  Role,
} from '../../../shared/auth/handshake-types';
import { MAX_HANDSHAKE_MESSAGE_BYTES } from '../../../shared/auth/limits';
import { fromFailure } from '../../../shared/errors';
import { authCrypto, publicKeyOf } from './auth-crypto';
import type { Channel } from './channel';

export interface Credentials {
  role: Role;
  privateKey: KeyObject;
  user?: string;
  info: string;
  pairing?: boolean;
  allowWeakRsa?: boolean;
}

export type AuthQuestion = Exclude<AuthEvent, { type: 'connected' | 'disconnected' }>;

export function partyFor(credentials: Credentials, exporter: Uint8Array): Party {
  const { role, privateKey, user = '', info, pairing, allowWeakRsa } = credentials;
  const challenge = randomBytes(32).toString('hex');
  const identity = { user, info, key: publicKeyOf(privateKey), challenge };
  return { role, identity, exporter, pairing, crypto: authCrypto(privateKey, allowWeakRsa) };
}

/** Runs one side's handshake over a channel, and holds its secret until `stop`. */
export class Authenticator {
  private handshake = NEW_HANDSHAKE;

  constructor(
    private readonly channel: Channel,
    private readonly party: Party,
    private readonly onState: (state: AuthState) => void = () => {},
  ) {}

  /** Who the peer says it is. Proven only once `run` has resolved. */
  get peer(): Identity {
    return this.handshake.peer;
  }

  /** Resolves in Connected; rejects with the reason for any other end. */
  async run(decide: (question: AuthQuestion) => AuthInput | Promise<AuthInput>): Promise<void> {
    let input: AuthInput = { type: 'start' };
    for (;;) {
      const { packet, event } = this.step(input);
      if (packet) await this.channel.write(packet);
      if (event?.type === 'connected') return;
      if (event?.type === 'disconnected') throw fromFailure(event.reason);
      input = event
        ? await decide(event)
        : { type: 'packet', packet: await this.channel.read(MAX_HANDSHAKE_MESSAGE_BYTES) };
    }
  }

  stop(): void {
    this.step({ type: 'stop' });
    this.party.exporter.fill(0);
  }

  private step(input: AuthInput) {
    const before = this.handshake.state;
    const step = stepHandshake(this.party, this.handshake, input);
    this.handshake = step.handshake;
    if (step.handshake.state !== before) this.onState(step.handshake.state);
    return step;
  }
}
