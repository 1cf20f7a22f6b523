import { decodeJson, encodeJson } from './json-packet';
import { formatCount } from '../units';
import { authMessage } from './auth-message';
import { clientRules } from './client-rules';
import { disconnect } from './disconnect';
import type { AuthEvent, AuthInput, Handshake, Move, Party, Trigger } from './handshake-types';
import { MAX_HANDSHAKE_MESSAGE_BYTES } from './limits';
import { serverRules } from './server-rules';

const RULES = { server: serverRules, client: clientRules };

export const NEW_HANDSHAKE: Handshake = {
  state: 'NotConnected',
  awaits: ['start'],
  peer: { user: '', info: '', key: '', challenge: '' },
};

export interface Step {
  handshake: Handshake;
  packet?: Uint8Array;
  event?: AuthEvent;
}

/**
 * One step of either side: an input goes in; the new state, a packet and an event come out. Its
 * only effect is that a secret which the new state drops is overwritten with zeros.
 */
export function stepHandshake(party: Party, before: Handshake, input: AuthInput): Step {
  const { send, event, ...changes } = moveFor(party, before, input);
  const handshake = { ...before, ...changes };
  if (!handshake.secret) before.secret?.fill(0);
  return { handshake, packet: send && encodeJson(send), event };
}

function moveFor(party: Party, handshake: Handshake, input: AuthInput): Move {
  if (input.type === 'stop') return disconnect('stopped', 'The connection was closed.');
  if (input.type !== 'packet') return applyRule(party, handshake, input);
  if (input.packet.length > MAX_HANDSHAKE_MESSAGE_BYTES) {
    const limit = formatCount(MAX_HANDSHAKE_MESSAGE_BYTES);
    return disconnect('too-large', `A handshake message is over the limit of ${limit} bytes.`);
  }
  const message = decodeJson(authMessage, input.packet);
  if (!message) return disconnect('malformed', 'The peer sent a malformed handshake message.');
  return applyRule(party, handshake, message);
}

function applyRule(party: Party, handshake: Handshake, trigger: Trigger): Move {
  const rule = RULES[party.role][trigger.type];
  if (!rule || !handshake.awaits.includes(trigger.type)) {
    return disconnect('out-of-order', `"${trigger.type}" is out of order in ${handshake.state}.`);
  }
  // The compiler cannot see that a rule found by a trigger's type takes that very trigger.
  return rule(trigger as never, handshake, party);
}
