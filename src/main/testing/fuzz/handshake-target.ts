import assert from 'node:assert/strict';
import { createPrivateKey } from 'node:crypto';
import { NEW_HANDSHAKE, stepHandshake } from '../../../shared/auth/handshake';
import { partyFor } from '../../features/sharing/authenticator';
import { mutateText } from './mutate';
import { bytesTarget, neverThrows } from './target';

/** With keys and challenges that are the same in each run, so that a finding can be replayed. */
const PARTIES = ['server', 'client'].map((role, k) => {
  const key = Buffer.from(`302e020100300506032b657004220420${`0${k}`.repeat(32)}`, 'hex');
  const privateKey = createPrivateKey({ key, format: 'der', type: 'pkcs8' });
  const credentials = { role, privateKey, user: k ? 'ada' : '', info: role, pairing: true };
  const party = partyFor(credentials, Buffer.alloc(32, 7));
  party.identity.challenge = `a${k}`.repeat(32);
  return party;
});

const answerTo = (event, { role }) =>
  ({
    authorize: { type: 'authorized', granted: role === 'client' },
    'password-request': { type: 'password-given', password: 'right' },
    'password-check': { type: 'password-checked', granted: event?.password === 'right' },
  })[event?.type];

/** One side, which answers its own questions. `feed` gives the packets that it sends. */
function sideOf(party) {
  const side = {
    handshake: NEW_HANDSHAKE,
    feed(input) {
      const { handshake, packet, event } = stepHandshake(party, side.handshake, input);
      side.handshake = handshake;
      side.reason ??= event?.reason?.message;
      const answer = answerTo(event, party);
      return [packet ?? [], answer ? side.feed(answer) : []].flat();
    },
  };
  return side;
}

/** What each side hears in a sound pairing, as a role and then a packet to a line. */
function transcripts() {
  const sides = PARTIES.map(sideOf);
  const heard = PARTIES.map(({ role }) => [role]);
  sides[1].feed({ type: 'start' });
  for (let k = 1, [packet] = sides[0].feed({ type: 'start' }); packet; k = 1 - k) {
    heard[k].push(Buffer.from(packet));
    [packet] = sides[k].feed({ type: 'packet', packet });
  }
  return heard.map((lines) => lines.join('\n'));
}

/** Whatever a side hears, it does not throw, and takes nobody else for its peer. */
export const handshake = {
  ...bytesTarget(transcripts, (input) => {
    const [role, ...lines] = input.toString('latin1').split('\n');
    const [own, other] = role === 'client' ? [PARTIES[1], PARTIES[0]] : PARTIES;
    const side = sideOf(own);
    const packets = lines.map((line) => ({ type: 'packet', packet: Buffer.from(line, 'latin1') }));
    for (const step of [{ type: 'start' }, ...packets]) neverThrows(() => side.feed(step));
    const { state, peer } = side.handshake;
    if (state === 'Connected') assert.deepEqual(peer, other.identity, 'the peer is another');
    return [own.role, state, side.reason];
  }),
  mutate: mutateText,
};
