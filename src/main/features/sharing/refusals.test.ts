import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { connect as connectRawTls } from 'node:tls';
import { describe, expect, it, onTestFinished } from 'vitest';
import { MAX_PENDING_HANDSHAKES } from '../../../shared/auth/limits';
import { encodeJson } from '../../../shared/auth/json-packet';
import { tcpServer } from '../../testing/devices';
import { tempFile } from '../../testing/files';
import { Authenticator, partyFor } from './authenticator';
import { readPrivateKey } from './key-files';
import { signIn } from './sign-in';
import { clientOf, HOST, startShare } from './testing/share';
import { acceptTls, connectTls, throwawayCertificate } from './tls';

/** A TLS connection to the test's own server, with what was sent and heard on it. */
async function call({ port, keys }) {
  const { channel, exporter } = connectTls(HOST, port);
  onTestFinished(() => void channel.drop(new Error('over')));
  const [sent, heard] = [[], []];
  const tapped = {
    write: (packet) => (sent.push(packet), channel.write(packet)),
    read: async () => (heard.push(await channel.read(1e6)), heard.at(-1)),
  };
  const secret = await exporter;
  return {
    sent,
    say: (message) => tapped.write(message instanceof Uint8Array ? message : encodeJson(message)),
    signInAs(user, key = keys.ada) {
      const credentials = { role: 'client', user, info: '' };
      const party = partyFor(
        { ...credentials, privateKey: readPrivateKey(key.privateFile) },
        secret,
      );
      return new Authenticator(tapped, party).run(({ type }) =>
        type === 'authorize'
          ? { type: 'authorized', granted: true }
          : { type: 'password-given', password: 'open sesame' },
      );
    },
    /** All that the server says until it hangs up. Anything but JSON, such as a record, throws. */
    async transcript() {
      while (await tapped.read().catch(() => false));
      return heard.map((packet) => JSON.parse(packet)).map((said) => said.verdict ?? said.type);
    },
  };
}

const FAILED = ['hello', 'proof', 'FAILED VERIFICATION'];

describe('a server refuses, and serves no record to,', () => {
  it('a wrong key and an unknown user, in the same words', async () => {
    const share = await startShare();
    for (const user of ['ada', 'eve']) {
      const caller = await call(share);
      await expect(caller.signInAs(user, share.keys.eve)).rejects.toThrow('FAILED VERIFICATION');
      expect(await caller.transcript()).toEqual(FAILED);
    }
    await expect.poll(share.said).toMatch(/as "ada". Their key.*\n.*as "eve".*no such file/);
  });

  it.each(['../ada', '..\\ada', 'x/../ada', 'ada\0', '', '.', 'NUL', 'a'.repeat(256), '\x1b[2J'])(
    'the name %j, even with a key there and the pairing password',
    async (user) => {
      const share = await startShare({ password: 'open sesame' });
      const before = readdirSync(share.keys.folder, { recursive: true });
      await expect((await call(share)).signInAs(user)).rejects.toThrow('FAILED VERIFICATION');
      expect(readdirSync(share.keys.folder, { recursive: true })).toEqual(before);
      expect(share.said()).not.toContain('\x1b');
    },
  );

  it('a replayed answer', async () => {
    const share = await startShare();
    const [first, second] = [await call(share), await call(share)];
    await first.signInAs('ada');
    for (const packet of first.sent.slice(0, 2)) await second.say(packet);
    expect(await second.transcript()).toEqual(FAILED);
  });

  it.each([
    ['a subscription before the handshake', { type: 'subscribe' }, 'malformed'],
    ['a confirmation out of order', { type: 'confirm', tag: '0'.repeat(64) }, 'out of order'],
    ['a password out of order', { type: 'password', password: 'open sesame' }, 'out of order'],
    ['a verdict of its own', { type: 'verdict', verdict: 'PASSED VERIFICATION' }, 'out of order'],
  ])('%s', async (_, message, reason) => {
    const share = await startShare({ password: 'open sesame' });
    const caller = await call(share);
    await caller.say(message);
    expect(await caller.transcript()).toEqual(['hello']);
    await expect.poll(share.said).toContain(reason);
  });

  it.each([65_537, 2 ** 32 - 1])('a message of %i bytes, on its length alone', async (size) => {
    const share = await startShare();
    const socket = connectRawTls({ host: HOST, port: share.port, rejectUnauthorized: false });
    socket.on('error', () => {}).resume();
    socket.write(new Uint8Array(Uint32Array.of(size).buffer));
    await expect.poll(share.said).toContain('the limit is 65,536');
    await expect.poll(() => socket.destroyed).toBe(true);
  });

  it('callers who never speak, before TLS or after', async () => {
    const share = await startShare({ handshakeTimeoutMs: 200 });
    const options = { host: HOST, port: share.port, rejectUnauthorized: false };
    const sockets = [connect(options), connectRawTls(options)];
    for (const socket of sockets) socket.on('error', () => {}).resume();
    await expect.poll(() => sockets.every((socket) => socket.destroyed)).toBe(true);
    expect(share.said().match(/not finished within/g)).toHaveLength(2);
  });

  it('TLS 1.2, and plain text', async () => {
    const share = await startShare();
    const options = { host: HOST, port: share.port, rejectUnauthorized: false };
    await once(connectRawTls({ ...options, maxVersion: 'TLSv1.2' }), 'error');
    connect(options)
      .on('error', () => {})
      .end('GET / HTTP/1.1\r\n\r\n')
      .resume();
    await expect.poll(() => share.said().match(/does not speak TLS 1.3/g)).toHaveLength(2);
  });

  it('handshakes past the cap, yet lets a user in', async () => {
    const share = await startShare({ handshakeTimeoutMs: 60_000 });
    const idle = Array.from({ length: MAX_PENDING_HANDSHAKES + 6 }, () =>
      connect(share.port, HOST)
        .on('error', () => {})
        .resume(),
    );
    await expect.poll(() => idle.filter((socket) => socket.destroyed).length).toBe(6);
    const client = clientOf(share);
    await client.open();
    expect(client.records).toEqual(share.records);
  });
});

describe('a relay between two TLS connections', () => {
  /** Ends the client's TLS at a port of its own, and gives it to `handle`. */
  async function relay(handle) {
    const certificate = await throwawayCertificate();
    const onSocket = (socket) => handle(acceptTls(socket, certificate)).catch(() => {});
    return (await tcpServer(onSocket)).port;
  }

  it('is found out by the client before it gives its name or password', async () => {
    const share = await startShare({ password: 'open sesame' });
    const seen = [];
    const port = await relay(async (near) => {
      const far = connectTls(HOST, share.port);
      await Promise.all([near.exporter, far.exporter]);
      const pass = async (from, to) => {
        for (;;) await to.channel.write(seen[seen.push(await from.channel.read(1e6)) - 1]);
      };
      await Promise.all([pass(near, far), pass(far, near)]);
    });
    const client = clientOf(share, { port, passwordFile: tempFile('password', 'open sesame') });
    expect((await client.open()).message).toContain('forged, replayed or relayed');
    expect(seen.map((packet) => JSON.parse(packet).type)).toEqual(['hello', 'challenge', 'proof']);
    expect(client.records).toEqual([]);
  });

  it('is found out by the server, even if the client checks nothing', async () => {
    const share = await startShare();
    const [near, far] = [connectTls(HOST, share.port), connectTls(HOST, share.port)];
    const [exporter] = await Promise.all([near.exporter, far.exporter]);
    const privateKey = readPrivateKey(share.keys.ada.privateFile);
    const party = partyFor({ role: 'client', user: 'ada', info: '', privateKey }, exporter);
    party.crypto.verify = () => true;
    // The right key and fresh challenges, but signed for one connection and sent on the other.
    const run = new Authenticator(far.channel, party).run(() => ({
      type: 'authorized',
      granted: true,
    }));
    await expect(run).rejects.toThrow('FAILED VERIFICATION');
    await expect.poll(share.said).toContain('forged, replayed or relayed');
  });

  it('cannot stall a client by saying nothing', async () => {
    const { keys } = await startShare();
    const address = { user: 'ada', host: HOST, port: await relay(({ exporter }) => exporter) };
    const privateKey = readPrivateKey(keys.ada.privateFile);
    await expect(signIn({ address, privateKey, timeoutMs: 100 })).rejects.toThrow('not finished');
  });
});

describe('pairing', () => {
  const eveOf = (share, password, user = 'eve') =>
    clientOf(share, {
      user,
      key: share.keys.eve.privateFile,
      passwordFile: password && tempFile('password', `${password}\n`),
    });

  it('asks a new user once, and keeps their key', async () => {
    const share = await startShare({ password: 'open sesame' });
    expect((await eveOf(share).open()).code).toBe('password-wanted');
    for (const client of [eveOf(share, 'open sesame'), eveOf(share)]) {
      await client.open();
      expect(client.records).toEqual(share.records);
    }
    const kept = readFileSync(join(share.keys.users, 'eve.pub'));
    expect(kept).toEqual(readFileSync(share.keys.eve.publicFile));
    expect(share.said()).not.toContain('sesame');
  });

  it('refuses a wrong password, and after five even the right one', async () => {
    const share = await startShare({ password: 'open sesame' });
    const wrong = eveOf(share, 'open barley');
    for (let k = 0; k < 5; k++) expect((await wrong.open()).code).toBe('not-paired');
    const right = eveOf(share, 'open sesame');
    expect((await right.open()).code).toBe('rate-limited');
    expect([wrong.records, right.records]).toEqual([[], []]);
    expect(readdirSync(share.keys.users)).toEqual(['ada.pub']);
    expect(share.said()).not.toMatch(/barley|sesame/);
  });

  it("never replaces a user's key, and does not show that the name is taken", async () => {
    const share = await startShare({ password: 'open sesame' });
    expect((await eveOf(share, undefined, 'ada').open()).code).toBe('password-wanted');
    const [right, wrong] = [eveOf(share, 'open sesame', 'ada'), eveOf(share, 'no', 'ada')];
    expect(await right.open()).toEqual(await wrong.open());
    expect(right.records).toEqual([]);
    const kept = readFileSync(join(share.keys.users, 'ada.pub'));
    expect(kept).toEqual(readFileSync(share.keys.ada.publicFile));
  });
});
