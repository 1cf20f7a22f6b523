import { NEW_HANDSHAKE, stepHandshake } from '../../../shared/auth/handshake';
import type {
  AuthEvent,
  AuthInput,
  AuthState,
  Party,
  Role,
} from '../../../shared/auth/handshake-types';
import { LogdeckError } from '../../../shared/errors';
import { partyFor } from '../../features/sharing/authenticator';
import { readPrivateKey } from '../../features/sharing/key-files';
import { checkBytes } from './check-arguments';

const LEAST_EXPORTER_BYTES = 32;

export interface HandshakeOptions {
  role: Role;
  /** This side's private key: Ed25519 or RSA, in PEM. */
  keyFile: string;
  /**
   * At least 32 secret bytes that the two ends of this connection share, and no other: TLS's
   * `exportKeyingMaterial`. Packets are not encrypted, so they must travel inside that connection.
   */
  exporter: Uint8Array;
  /** A client's name. */
  user?: string;
  /** What the peer is told about this side. */
  info?: string;
  /** Whether a server asks a user whom it does not know for its password. */
  pairing?: boolean;
  /** Whether RSA keys of 1,024 to 2,047 bits are taken, on this side and from the peer. */
  allowWeakRsa?: boolean;
}

export interface HandshakeStep {
  /** To be sent to the peer, whole. */
  packet?: Uint8Array;
  event?: AuthEvent;
}

/** One side of the sign-in that `logdeck share` uses, with no transport: packets in, packets out. */
export class Handshake {
  /** @internal */
  private readonly party: Party;
  /** @internal */
  private current = NEW_HANDSHAKE;

  constructor(options: HandshakeOptions) {
    const { role, keyFile, exporter, user, info = '', pairing, allowWeakRsa } = options;
    checkBytes(exporter, 'The exporter value');
    if (exporter.length < LEAST_EXPORTER_BYTES) {
      const sizes = `${exporter.length} bytes, and needs ${LEAST_EXPORTER_BYTES}`;
      throw new LogdeckError('usage', `The exporter value has ${sizes}.`);
    }
    const privateKey = readPrivateKey(keyFile, allowWeakRsa);
    this.party = partyFor({ role, privateKey, user, info, pairing, allowWeakRsa }, exporter);
  }

  get state(): AuthState {
    return this.current.state;
  }

  /** The key that both sides share, while they are `Connected`. `stop` overwrites it with zeros. */
  get secret(): Uint8Array | undefined {
    return this.state === 'Connected' ? this.current.secret : undefined;
  }

  /** Both sides begin with `start`. Bad packets give a `disconnected` event, never a throw. */
  step(input: AuthInput): HandshakeStep {
    const { handshake, packet, event } = stepHandshake(this.party, this.current, input);
    this.current = handshake;
    return { packet, event };
  }
}
