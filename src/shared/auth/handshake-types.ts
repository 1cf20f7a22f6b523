import type { Failure } from '../errors';
import type { AuthMessage } from './auth-message';

export const AUTH_STATES = [
  'NotConnected',
  'AuthProbe',
  'AuthReply',
  'PassRequest',
  'KeyExchange',
  'Connected',
] as const;

export type AuthState = (typeof AUTH_STATES)[number];
export type Role = 'server' | 'client';

/** A SubjectPublicKeyInfo in DER, as base64. Equal keys are equal strings. */
export type PublicKey = string;

export interface Identity {
  /** Empty for a server. */
  user: string;
  info: string;
  key: PublicKey;
  /** 32 random bytes as hex, new for each connection. */
  challenge: string;
}

export interface AuthCrypto {
  /** Signs with this side's private key. */
  sign(text: string): string;
  /** Why a peer's key may not be used (its kind, its size), if it may not. */
  faultOf(key: PublicKey): string | undefined;
  verify(key: PublicKey, text: string, signature: string): boolean;
  hmac(key: Uint8Array, text: string): Uint8Array;
  /** Compares in constant time. */
  equal(a: Uint8Array, b: Uint8Array): boolean;
}

/** All that one side brings to one connection. */
export interface Party {
  role: Role;
  identity: Identity;
  /** The TLS exporter value: the same at both ends of one connection, and on no other. */
  exporter: Uint8Array;
  crypto: AuthCrypto;
  /** Whether a server asks unknown users for its password. */
  pairing?: boolean;
}

/** What the machine's owner tells it. A peer cannot send these. */
export type Command =
  | { type: 'start' }
  | { type: 'authorized'; granted: boolean }
  | { type: 'password-given'; password: string }
  | { type: 'password-checked'; granted: boolean; waitSeconds?: number };

export type AuthInput = Command | { type: 'packet'; packet: Uint8Array } | { type: 'stop' };

export type AuthEvent =
  /** The peer has proved that it holds its key. Answer with `authorized`. */
  | { type: 'authorize'; peer: Identity }
  /** The trusted server does not know this client. Answer with `password-given`. */
  | { type: 'password-request' }
  /** Answer with `password-checked`. */
  | { type: 'password-check'; peer: Identity; password: string }
  | { type: 'connected'; peer: Identity }
  | { type: 'disconnected'; reason: Failure };

export type Trigger = Command | AuthMessage;

export interface Handshake {
  state: AuthState;
  /** Anything else ends the handshake. */
  awaits: readonly Trigger['type'][];
  /** Filled in as the peer speaks; only the `authorize` event vouches for it. */
  peer: Identity;
  /** The shared secret. It exists from KeyExchange on, and is confirmed in Connected. */
  secret?: Uint8Array;
}

/** What a rule decides: the fields of the handshake that change, what to send and to raise. */
export type Move = Partial<Handshake> &
  Pick<Handshake, 'awaits'> & { send?: AuthMessage; event?: AuthEvent };

export type Rules = {
  [T in Trigger as T['type']]?: (trigger: T, handshake: Handshake, party: Party) => Move;
};
