import { generateKeyPairSync, randomBytes } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { NEW_HANDSHAKE, stepHandshake } from '../../../shared/auth/handshake';
import { encodeJson } from '../../../shared/auth/json-packet';
import { publicKeyOf } from './auth-crypto';
import { partyFor } from './authenticator';

const newKey = () => generateKeyPairSync('ed25519').privateKey;
const KEYS = { server: newKey(), client: newKey() };
const parse = (packet) => JSON.parse(Buffer.from(packet).toString());

function machine(role, exporter, options = {}) {
  const user = role === 'client' ? 'ada' : undefined;
  const credentials = { role, user, privateKey: KEYS[role], info: `${role} info`, ...options };
  const party = partyFor(credentials, exporter);
  const self = {
    party,
    handshake: NEW_HANDSHAKE,
    states: ['NotConnected'],
    events: [],
    sent: [],
    step(input) {
      const step = stepHandshake(party, self.handshake, input);
      self.handshake = step.handshake;
      if (self.states.at(-1) !== step.handshake.state) self.states.push(step.handshake.state);
      if (step.event) self.events.push(step.event);
      if (step.packet) self.sent.push(parse(step.packet));
      return step;
    },
    reason: () => self.events.find((event) => event.type === 'disconnected')?.reason.code,
  };
  return self;
}

/** Runs two machines against each other. `tamper` may change a message on its way, or hold it. */
function converse(options = {}) {
  const { known = true, trusted = true, pairing = false, password = 'right' } = options;
  const { tamper = (message) => message, exporter = randomBytes(32) } = options;
  const server = machine('server', exporter, { pairing });
  const client = machine('client', options.clientExporter ?? exporter, options.client);
  const answerTo = (side, event) =>
    ({
      authorize: { type: 'authorized', granted: side === server ? known : trusted },
      'password-request': { type: 'password-given', password },
      'password-check': {
        type: 'password-checked',
        granted: event?.password === 'right',
        waitSeconds: options.waitSeconds,
      },
    })[event?.type];
  function feed(side, input) {
    const { packet, event } = side.step(input);
    const message = packet && tamper(parse(packet));
    if (message) {
      feed(side === server ? client : server, { type: 'packet', packet: encodeJson(message) });
    }
    if (answerTo(side, event)) feed(side, answerTo(side, event));
  }
  feed(client, { type: 'start' });
  feed(server, { type: 'start' });
  return { server, client };
}

const change = (type, fields) => (message) =>
  message.type === type ? { ...message, ...fields } : message;
const types = (list) => list.map(({ type }) => type);

describe('the way to Connected', () => {
  it('takes a known user there, with the same secret at both ends', () => {
    const { server, client } = converse();
    const path = ['NotConnected', 'AuthProbe', 'AuthReply', 'KeyExchange', 'Connected'];
    expect([server.states, client.states]).toEqual([path, path]);
    expect(types(server.sent)).toEqual(['hello', 'proof', 'verdict', 'confirm']);
    expect(server.sent[0]).toMatchObject({ info: 'server info', key: publicKeyOf(KEYS.server) });
    expect(server.sent[2].verdict).toBe('PASSED VERIFICATION');
    expect(server.events.at(-1)).toMatchObject({ type: 'connected', peer: { user: 'ada' } });
    expect(client.handshake.secret).toHaveLength(32);
    expect(client.handshake.secret).toEqual(server.handshake.secret);
    expect(converse().client.handshake.secret).not.toEqual(client.handshake.secret);
  });

  it('takes a new user through PassRequest', () => {
    const { server, client } = converse({ known: false, pairing: true });
    const path = 'NotConnected AuthProbe AuthReply PassRequest KeyExchange Connected'.split(' ');
    expect([server.states, client.states]).toEqual([path, path]);
    expect(types(server.events)).toEqual(['authorize', 'password-check', 'connected']);
    expect(types(client.events)).toEqual(['authorize', 'password-request', 'connected']);
  });

  it('gives the same step for the same input, and leaves the old state as it was', () => {
    const { party } = machine('server', randomBytes(32));
    const start = () => stepHandshake(party, Object.freeze(NEW_HANDSHAKE), { type: 'start' });
    expect(start()).toEqual(start());
  });
});

describe('refusals', () => {
  it.each([
    ['an unknown key', { known: false }, 'unknown-key', 'not-verified'],
    [
      'a wrong password',
      { known: false, pairing: true, password: 'no' },
      'not-paired',
      'not-paired',
    ],
    [
      'a password past the rate limit',
      { known: false, pairing: true, password: 'no', waitSeconds: 9 },
      'rate-limited',
      'rate-limited',
    ],
    [
      'another name',
      { tamper: change('answer', { user: 'root' }) },
      'bad-signature',
      'not-verified',
    ],
    [
      "someone else's public key",
      { tamper: change('answer', { key: publicKeyOf(newKey()) }) },
      'bad-signature',
      'not-verified',
    ],
    [
      'no key at all',
      { tamper: change('answer', { key: 'AAAA' }) },
      'bad-signature',
      'not-verified',
    ],
  ])('fails %s', (_, options, serverReason, clientReason) => {
    const { server, client } = converse(options);
    expect([server.reason(), client.reason()]).toEqual([serverReason, clientReason]);
    expect(server.sent.at(-1).verdict).toBe('FAILED VERIFICATION');
    expect(client.events.at(-1).reason.message).toContain('FAILED VERIFICATION');
    expect([server.handshake.secret, client.handshake.secret]).toEqual([undefined, undefined]);
  });

  it.each([
    ['that it does not trust', { trusted: false }, 'untrusted'],
    ['behind a relay', { clientExporter: randomBytes(32) }, 'bad-signature'],
    ['whose info was changed', { tamper: change('hello', { info: 'other' }) }, 'bad-signature'],
    ['of another version', { tamper: change('hello', { version: 2 }) }, 'protocol-version'],
  ])('tells neither name nor password to a server %s', (_, options, reason) => {
    const { client } = converse({ known: false, pairing: true, ...options });
    expect(client.reason()).toBe(reason);
    expect(JSON.stringify(client.sent)).not.toMatch(/"ada"|"right"/);
  });

  it('refuses an old answer even under the same exporter value', () => {
    const exporter = randomBytes(32);
    const [challenge, answer] = converse({ exporter }).client.sent;
    const server = machine('server', exporter);
    server.step({ type: 'start' });
    for (const old of [challenge, answer]) server.step({ type: 'packet', packet: encodeJson(old) });
    expect(server.reason()).toBe('bad-signature');
  });

  it("refuses the server's own signature as an answer", () => {
    let signature;
    const tamper = (message) => {
      if (message.type === 'proof') signature = message.signature;
      return change('answer', { signature })(message);
    };
    const { server } = converse({ tamper, client: { privateKey: KEYS.server } });
    expect(server.reason()).toBe('bad-signature');
  });

  it('refuses a wrong or reflected confirmation', () => {
    const wrong = converse({ tamper: change('confirm', { tag: '0'.repeat(64) }) });
    expect(wrong.server.reason()).toBe('bad-confirmation');
    let tag;
    const reflected = converse({ tamper: (m) => (m.tag ? { ...m, tag: (tag ??= m.tag) } : m) });
    expect(reflected.client.reason()).toBe('bad-confirmation');
  });
});

describe('at every point of the handshake', () => {
  const PAIRING = { known: false, pairing: true };
  const whole = converse(PAIRING);
  const messages = [...whole.server.sent, ...whole.client.sent];
  /** Both sides, as they stand after `count` messages have arrived. */
  const heldAfter = (count) =>
    Object.values(converse({ ...PAIRING, tamper: (m) => (count-- > 0 ? m : undefined) }));
  const points = [...Array(messages.length + 1).keys()];

  it.each(points)('after %i messages, one out of order ends it', (count) => {
    for (const message of messages) {
      for (const side of heldAfter(count)) {
        if (side.handshake.awaits.includes(message.type)) continue;
        side.step({ type: 'packet', packet: encodeJson(message) });
        expect([side.handshake.state, side.reason()]).toEqual(['NotConnected', 'out-of-order']);
      }
    }
  });

  it.each(points)('after %i messages, stopping wipes the secret for good', (count) => {
    for (const side of heldAfter(count)) {
      const { secret = [] } = side.handshake;
      side.step({ type: 'stop' });
      side.step({ type: 'start' });
      expect(side.handshake).toMatchObject({ state: 'NotConnected', secret: undefined });
      expect([...secret].filter(Boolean)).toEqual([]);
    }
  });

  it("takes no packet for its owner's decision", () => {
    const [server] = heldAfter(3);
    server.step({ type: 'packet', packet: encodeJson({ type: 'authorized', granted: true }) });
    expect(server.reason()).toBe('malformed');
  });

  it('holds a message to 65,536 bytes and a name to 256 characters', () => {
    const reasonFor = (fields, size) => {
      const [server] = heldAfter(3);
      const packet = Buffer.from(
        JSON.stringify({ ...whole.client.sent[1], ...fields }).padEnd(size),
      );
      server.step({ type: 'packet', packet });
      return server.reason();
    };
    expect(reasonFor({ user: 'a'.repeat(256) }, 65_536)).toBe('bad-signature');
    expect(reasonFor({}, 65_537)).toBe('too-large');
    expect(reasonFor({ user: 'a'.repeat(257) }, 0)).toBe('malformed');
  });

  it('ends on any other bytes, without throwing', () => {
    const packets = fc.oneof(
      fc.uint8Array(),
      fc.json().map((text) => Buffer.from(text)),
    );
    fc.assert(
      fc.property(fc.constantFrom(...points), packets, (count, packet) => {
        for (const side of heldAfter(count)) {
          expect(side.step({ type: 'packet', packet }).handshake.state).toBe('NotConnected');
        }
      }),
    );
  });
});
