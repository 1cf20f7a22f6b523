import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { tempFile, tempFolder } from '../../testing/files';
import { fingerprintOf } from './auth-crypto';
import { readPrivateKey, readPublicKey, writeKeyPair } from './key-files';
import { readSecret } from './read-secret';
import { clientOf, makeKeys, startShare } from './testing/share';

const HAS_OPENSSL_3 = /^OpenSSL 3/.test(spawnSync('openssl', ['version']).stdout ?? '');

describe('a key pair', () => {
  it('is private to its owner, and is replaced only by force', async () => {
    const dir = join(tempFolder(), 'new');
    const { privateFile, publicFile, fingerprint } = await writeKeyPair(dir, 'Йода');
    expect(fingerprintOf(readPublicKey(publicFile))).toBe(fingerprint);
    await expect(writeKeyPair(dir, 'Йода')).rejects.toThrow('exists already');
    expect((await writeKeyPair(dir, 'Йода', { force: true })).fingerprint).not.toBe(fingerprint);
    expect(statSync(privateFile).mode & 0o777).toBe(0o600);
  });

  it('is the same from the same seed, in every release', async () => {
    const from = async (seed) => (await writeKeyPair(tempFolder(), 'a', { seed })).fingerprint;
    expect(await from('rig seven')).toMatchInlineSnapshot(
      `"SHA256:oIt8sk+CqBXHHpKqfHB8E+nn6IUrgYLpC1t7Kq6jaLI"`,
    );
    expect(await from('rig eight')).not.toBe(await from('rig seven'));
  });

  it.each(['../up', 'a/b', '.hidden', 'con', '', 'a'.repeat(257)])('is not named %j', (name) =>
    expect(writeKeyPair(tempFolder(), name)).rejects.toMatchObject({ code: 'usage' }),
  );
});

describe('files as people save them', () => {
  const SAVED = {
    'with a mark and CRLF': (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
    'in UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    'pasted with spaces': (text) => `\n${text.replace(/^|$/gm, ' ')}\n`,
  };

  it.each(Object.keys(SAVED))('give the same key and password %s', async (how) => {
    const { publicFile } = await writeKeyPair(tempFolder(), 'a');
    const saved = tempFile('a.pub', SAVED[how](readFileSync(publicFile, 'utf8')));
    expect(readPublicKey(saved)).toBe(readPublicKey(publicFile));
    expect(readSecret(tempFile('password', SAVED[how]('пароль 1\n')))).toBe('пароль 1');
  });

  it.each([
    ['', 'not an Ed25519 or RSA key'],
    ['ssh-ed25519 AAAAC3Nz ada@desk', "OpenSSH's format"],
    ['-----BEGIN PUBLIC KEY-----\nAAAA\n-----END PUBLIC KEY-----', 'is damaged'],
    ['x'.repeat(100_000), 'the limit is'],
  ])('name the fault of bad key %#', (text, fault) => {
    expect(() => readPublicKey(tempFile('a.pub', text))).toThrow(fault);
  });

  it('name the half of a pair that is wanted', async () => {
    const { privateFile, publicFile } = await writeKeyPair(tempFolder(), 'a');
    expect(() => readPublicKey(privateFile)).toThrow('where a public one is needed');
    expect(() => readPrivateKey(publicFile)).toThrow('where a private one is needed');
  });

  it.each([
    [' \n', 'is empty'],
    ['a\nb', 'several lines'],
    ['a'.repeat(1025), 'more than 1024'],
  ])('name the fault of bad password %#', (text, fault) => {
    expect(() => readSecret(tempFile('password', text))).toThrow(fault);
  });
});

describe.skipIf(!HAS_OPENSSL_3)('keys made by openssl', () => {
  function openssl(makePrivate, makePublic = 'pkey -pubout') {
    const run = (line, input) => execFileSync('openssl', line.split(' '), { input, stdio: 'pipe' });
    const pem = run(makePrivate);
    const publicFile = makePublic && tempFile('a.pub', run(makePublic, pem));
    return { privateFile: tempFile('a.key', pem), publicFile };
  }

  /** Both the server and its user have `pair`. */
  async function keysOf(pair) {
    const keys = await makeKeys();
    copyFileSync(pair.publicFile, join(keys.users, 'ada.pub'));
    return { ...keys, rig: pair, ada: pair };
  }

  it.each([
    ['genrsa 2048', 'rsa -pubout'],
    ['genrsa -traditional 2048', 'rsa -RSAPublicKey_out'],
    ['genpkey -algorithm ed25519', 'pkey -pubout'],
  ])('serve both ends: %s, %s', async (makePrivate, makePublic) => {
    const share = await startShare({ keys: await keysOf(openssl(makePrivate, makePublic)) });
    const client = clientOf(share);
    await client.open();
    expect(client.records).toEqual(share.records);
  });

  it('need the option at both ends below 2,048 bits', async () => {
    const keys = await keysOf(openssl('genrsa 1024', 'rsa -pubout'));
    const strict = await startShare({ keys });
    const lenient = await startShare({ keys, allowWeakRsa: true });
    expect(() => clientOf(lenient)).toThrow('--allow-weak-rsa');
    expect((await clientOf(strict, { allowWeakRsa: true }).open()).code).toBe('not-verified');
    await expect.poll(strict.said).toContain('RSA of 1,024 bits');
    expect(await clientOf(lenient, { allowWeakRsa: true }).open()).toBeUndefined();
  });

  it.each([
    ['genrsa 512', 'RSA of 512 bits'],
    ['genpkey -algorithm EC -pkeyopt ec_paramgen_curve:P-256', 'of type ec'],
    ['genrsa -aes128 -passout pass:1234 1024', 'passphrase'],
    ['genrsa -traditional -aes128 -passout pass:1234 1024', 'passphrase'],
  ])('are refused from %s', (makePrivate, fault) => {
    expect(() => readPrivateKey(openssl(makePrivate, '').privateFile, true)).toThrow(fault);
  });

  it('have the fingerprint that openssl computes', () => {
    const { publicFile } = openssl('genpkey -algorithm ed25519');
    const der = execFileSync('openssl', ['pkey', '-pubin', '-in', publicFile, '-outform', 'DER']);
    const digest = execFileSync('openssl', ['sha256', '-binary'], { input: der });
    expect(`${fingerprintOf(readPublicKey(publicFile))}=`).toBe(
      `SHA256:${digest.toString('base64')}`,
    );
  });
});
