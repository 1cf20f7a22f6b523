import { rmSync } from 'node:fs';
import { beforeEach, expect, it, vi } from 'vitest';
import { saveFile } from '../../engine/files/output';
import { userFolder } from '../../engine/files/user-folders';
import { forgetServer, knownServers } from './known-servers';
import { clientOf, HOST, startShare } from './testing/share';

const STORE = userFolder('config', 'known-servers.json');
beforeEach(() => rmSync(STORE, { force: true }));

const answering = (answer) => ({ trust: vi.fn(async () => answer), password: vi.fn() });
const visit = (share, questions) => clientOf(share, { trust: undefined, questions }).open();

it("shows a new server's fingerprint and info, and asks only once", async () => {
  const share = await startShare();
  const questions = answering(true);
  expect([await visit(share, questions), await visit(share, questions)]).toEqual([
    undefined,
    undefined,
  ]);
  const { fingerprint } = share.keys.rig;
  const server = { address: `${HOST}:${share.port}`, fingerprint, info: 'Rig 7' };
  expect(questions.trust.mock.calls.map(([asked]) => asked)).toEqual([server]);
  expect(knownServers()).toEqual([{ ...server, trusted: true }]);
});

it('remembers a no, and asks for no password after it', async () => {
  const share = await startShare({ password: 'open sesame' });
  const questions = answering(false);
  for (let k = 0; k < 2; k++) expect((await visit(share, questions)).code).toBe('untrusted');
  expect(questions.trust).toHaveBeenCalledOnce();
  expect(questions.password).not.toHaveBeenCalled();
  expect(share.said()).not.toContain('ada');
});

it('refuses a changed key without asking, until the old one is forgotten', async () => {
  const old = await startShare();
  await visit(old, answering(true));
  await old.server.close();
  const share = await startShare({ port: old.port });
  const questions = answering(true);
  const { code, message } = await visit(share, questions);
  expect(code).toBe('key-changed');
  expect(message).toContain(
    `${old.keys.rig.fingerprint}, but it shows ${share.keys.rig.fingerprint}`,
  );
  expect(questions.trust).not.toHaveBeenCalled();
  forgetServer(`${HOST}:${share.port}`);
  expect(await visit(share, questions)).toBeUndefined();
});

it('takes a key file or a fingerprint in place of asking, and stores neither', async () => {
  const share = await startShare();
  const { rig, eve } = share.keys;
  expect(await clientOf(share, { trust: rig.fingerprint }).open()).toBeUndefined();
  expect((await clientOf(share, { trust: eve.publicFile }).open()).code).toBe('key-changed');
  expect(knownServers()).toEqual([]);
});

it('says so when the remembered answers cannot be read, and then starts afresh', async () => {
  const share = await startShare();
  saveFile(STORE, '{"version": 1, "servers": [');
  expect((await visit(share, answering(true))).code).toBe('trust-lost');
  expect(await visit(share, answering(true))).toBeUndefined();
});
