import { FAILED, PASSED, PROTOCOL_VERSION } from './auth-message';
import { disconnect } from './disconnect';
import type { Rules } from './handshake-types';
import { confirmation, confirmedSecret, deriveSecret, sign, signatureFault } from './proofs';

export const clientRules: Rules = {
  start: () => ({ state: 'AuthProbe', awaits: ['hello'] }),

  hello({ version, info, key, challenge }, _, party) {
    if (version !== PROTOCOL_VERSION) {
      return disconnect(
        'protocol-version',
        `The server speaks version ${version} of the protocol, and this Logdeck version ${PROTOCOL_VERSION}.`,
        'Run the same release of Logdeck at both ends.',
      );
    }
    return {
      awaits: ['proof'],
      peer: { user: '', info, key, challenge },
      send: { type: 'challenge', challenge: party.identity.challenge },
    };
  },

  proof({ signature }, { peer }, party) {
    const fault = signatureFault(party, peer, signature);
    if (fault) return disconnect('bad-signature', fault);
    return { awaits: ['authorized'], event: { type: 'authorize', peer } };
  },

  authorized({ granted }, { peer }, party) {
    if (!granted) return disconnect('untrusted', 'The server is not trusted.');
    const { user, info, key } = party.identity;
    return {
      state: 'AuthReply',
      awaits: ['verdict', 'password-request'],
      send: { type: 'answer', user, info, key, signature: sign(party, peer) },
    };
  },

  'password-request': () => ({
    state: 'PassRequest',
    awaits: ['password-given'],
    event: { type: 'password-request' },
  }),

  'password-given': ({ password }) => ({
    awaits: ['verdict'],
    send: { type: 'password', password },
  }),

  verdict({ verdict, waitSeconds }, { state, peer }, party) {
    if (verdict === PASSED) {
      const secret = deriveSecret(party, peer);
      const send = confirmation(party, secret);
      return { state: 'KeyExchange', awaits: ['confirm'], secret, send };
    }
    const { user } = party.identity;
    if (waitSeconds) {
      const tip = `Try again in ${waitSeconds} s.`;
      return disconnect('rate-limited', `${FAILED}: too many passwords were tried.`, tip);
    }
    return state === 'PassRequest'
      ? disconnect(
          'not-paired',
          `${FAILED}: the server did not pair ${user}.`,
          'Check the password. Pairing also fails for a name that has another key on the server.',
        )
      : disconnect(
          'not-verified',
          `${FAILED}: the server does not know ${user} by this key.`,
          `Have your public key put into the server's users folder as ${user}.pub.`,
        );
  },

  confirm({ tag }, handshake, party) {
    if (!confirmedSecret(party, handshake, tag)) {
      return disconnect('bad-confirmation', 'The server has another secret.');
    }
    return { state: 'Connected', awaits: [], event: { type: 'connected', peer: handshake.peer } };
  },
};
