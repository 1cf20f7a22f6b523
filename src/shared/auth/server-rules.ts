import { FAILED, PASSED, PROTOCOL_VERSION } from './auth-message';
import { disconnect } from './disconnect';
import type { Identity, Move, Party, Rules } from './handshake-types';
import { confirmation, confirmedSecret, deriveSecret, sign, signatureFault } from './proofs';

/** The reason stays on the server: the client learns only the verdict. */
const fail = (code: string, reason: string, waitSeconds?: number): Move => ({
  ...disconnect(code, reason),
  send: { type: 'verdict', verdict: FAILED, waitSeconds },
});

const pass = (party: Party, peer: Identity): Move => ({
  state: 'KeyExchange',
  awaits: ['confirm'],
  secret: deriveSecret(party, peer),
  send: { type: 'verdict', verdict: PASSED },
});

export const serverRules: Rules = {
  start: (_, __, { identity: { info, key, challenge } }) => ({
    state: 'AuthProbe',
    awaits: ['challenge'],
    send: { type: 'hello', version: PROTOCOL_VERSION, info, key, challenge },
  }),

  challenge({ challenge }, handshake, party) {
    const peer = { ...handshake.peer, challenge };
    const signature = sign(party, peer);
    return { state: 'AuthReply', awaits: ['answer'], peer, send: { type: 'proof', signature } };
  },

  answer({ user, info, key, signature }, handshake, party) {
    const peer = { ...handshake.peer, user, info, key };
    const fault = signatureFault(party, peer, signature);
    if (fault) return fail('bad-signature', fault);
    return { awaits: ['authorized'], peer, event: { type: 'authorize', peer } };
  },

  authorized({ granted }, { peer }, party) {
    if (granted) return pass(party, peer);
    if (!party.pairing) return fail('unknown-key', 'The user is unknown, or has another key.');
    return { state: 'PassRequest', awaits: ['password'], send: { type: 'password-request' } };
  },

  password: ({ password }, { peer }) => ({
    awaits: ['password-checked'],
    event: { type: 'password-check', peer, password },
  }),

  'password-checked'({ granted, waitSeconds }, { peer }, party) {
    if (granted) return pass(party, peer);
    if (waitSeconds) return fail('rate-limited', 'Too many passwords were tried.', waitSeconds);
    return fail('not-paired', 'The pairing password is wrong.');
  },

  confirm({ tag }, handshake, party) {
    const secret = confirmedSecret(party, handshake, tag);
    if (!secret) return disconnect('bad-confirmation', 'The client has another secret.');
    return {
      state: 'Connected',
      awaits: [],
      send: confirmation(party, secret),
      event: { type: 'connected', peer: handshake.peer },
    };
  },
};
