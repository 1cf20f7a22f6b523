import { parseHex, toHex } from '../hex';
import { PROTOCOL_VERSION, type AuthMessage } from './auth-message';
import type { Handshake, Identity, Party, Role } from './handshake-types';

const LABEL = `logdeck share ${PROTOCOL_VERSION}`;

const peerRole = (party: Party): Role => (party.role === 'server' ? 'client' : 'server');

/** What `signer` vouches for. The server signs before the client has said who it is. */
function statement(signer: Role, party: Party, peer: Identity): string {
  const [server, client] =
    party.role === 'server' ? [party.identity, peer] : [peer, party.identity];
  const facts = [
    toHex(party.exporter),
    server.challenge,
    client.challenge,
    server.key,
    server.info,
  ];
  if (signer === 'client') facts.push(client.user, client.key, client.info);
  return JSON.stringify([LABEL, signer, ...facts]);
}

export function sign(party: Party, peer: Identity): string {
  return party.crypto.sign(statement(party.role, party, peer));
}

/** Why the peer's signature proves nothing, if it does not. */
export function signatureFault(
  party: Party,
  peer: Identity,
  signature: string,
): string | undefined {
  const role = peerRole(party);
  const fault = party.crypto.faultOf(peer.key);
  if (fault) return `The ${role}'s key ${fault}.`;
  if (party.crypto.verify(peer.key, statement(role, party, peer), signature)) return undefined;
  return `The ${role}'s signature does not fit this connection: it is forged, replayed or relayed.`;
}

export function deriveSecret(party: Party, peer: Identity): Uint8Array {
  return party.crypto.hmac(party.exporter, statement('client', party, peer));
}

const tagOf = (role: Role, party: Party, secret: Uint8Array): Uint8Array =>
  party.crypto.hmac(secret, `${LABEL} confirm ${role}`);

export function confirmation(party: Party, secret: Uint8Array): AuthMessage {
  return { type: 'confirm', tag: toHex(tagOf(party.role, party, secret)) };
}

/** The shared secret, if `tag` shows that the peer has it too. */
export function confirmedSecret(
  party: Party,
  { secret }: Handshake,
  tag: string,
): Uint8Array | undefined {
  const same = secret && party.crypto.equal(tagOf(peerRole(party), party, secret), parseHex(tag));
  return same ? secret : undefined;
}
